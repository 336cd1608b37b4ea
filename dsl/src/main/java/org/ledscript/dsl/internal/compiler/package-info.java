/** Compiles a file to its diagnostics and its program. */
@NullMarked
package org.ledscript.dsl.internal.compiler;

import org.jspecify.annotations.NullMarked;
