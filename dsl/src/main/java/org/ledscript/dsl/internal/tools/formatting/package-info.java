/** Lays scripts out in the one standard way. */
@NullMarked
package org.ledscript.dsl.internal.tools.formatting;

import org.jspecify.annotations.NullMarked;
