/** Diagnostics as text for people, and as JSON, SARIF and annotations for tools. */
@NullMarked
package org.ledscript.dsl.internal.diagnostics.print;

import org.jspecify.annotations.NullMarked;
