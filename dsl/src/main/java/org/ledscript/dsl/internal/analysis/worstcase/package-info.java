/** Finds the heaviest frame and the longest update of a program, without playing it through. */
@NullMarked
package org.ledscript.dsl.internal.analysis.worstcase;

import org.jspecify.annotations.NullMarked;
