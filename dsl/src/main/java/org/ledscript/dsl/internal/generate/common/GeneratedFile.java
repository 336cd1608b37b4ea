package org.ledscript.dsl.internal.generate.common;

/**
 * One file of output.
 *
 * @param name relative to the output folder, with {@code /} between folders
 * @param starter whether it is the user's to edit, so that an existing one must be kept
 */
public record GeneratedFile(String name, String text, boolean starter) {}
