package org.ledscript.dsl.internal.generate.c;

/**
 * A value in C, with brackets if an operator needs them.
 *
 * @param wide whether its type has 32 bits everywhere
 */
record Operand(String text, boolean wide) {}
