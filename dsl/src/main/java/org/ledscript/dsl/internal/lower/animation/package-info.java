/** Lowers inputs, animations and tests, and with the board makes a program of them. */
@NullMarked
package org.ledscript.dsl.internal.lower.animation;

import org.jspecify.annotations.NullMarked;
