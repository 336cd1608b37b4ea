/** Bounds on what a statement can draw, where inputs decide the picture. */
@NullMarked
package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import org.jspecify.annotations.NullMarked;
