package org.ledscript.dsl.ide.internal.protocol;

/**
 * What a client needs to offer an input. Fields that do not apply to its kind are 0.
 *
 * @param name of an input, or of an item such as {@code band[3]}
 * @param kind number, duration, flag, text or image
 * @param value the value in force, written as for {@code --set}
 * @param min in counts of the last decimal place, or in milliseconds
 */
public record InputControl(
    String name,
    String kind,
    String value,
    int min,
    int max,
    int decimals,
    int maxLength,
    int width,
    int height) {}
