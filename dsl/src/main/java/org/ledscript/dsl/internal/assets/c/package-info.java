/** Finds the constant arrays in C and C++ source. */
@NullMarked
package org.ledscript.dsl.internal.assets.c;

import org.jspecify.annotations.NullMarked;
