package org.ledscript.dsl.ide.internal.protocol;

import java.util.List;

/**
 * What one display shows from an instant on.
 *
 * @param display an index into the board's displays
 * @param brightness 0 to 15 for each chip
 * @param rows canvas pixels, with {@code #} for lit and {@code .} for dark
 */
public record PanelFrame(double ms, int display, List<Integer> brightness, List<String> rows) {}
