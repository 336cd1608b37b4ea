package org.ledscript.runtime.internal.model.board;

/**
 * The register bit that drives the pixel x, y of a display's canvas.
 *
 * @param register the digit, 0 to 7, of a MAX chip; the column, 0 (leftmost) to 19, of an HCMS IC
 */
public record Led(int x, int y, ChipId chip, int register, int bit) {}
