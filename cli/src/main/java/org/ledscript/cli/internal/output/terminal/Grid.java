package org.ledscript.cli.internal.output.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A picture made of character cells, each with a shade. */
final class Grid {
  private final int width;
  private final int unitWidth;
  private final char[][] characters;
  private final byte[][] shades;
  private final boolean[][] backed;

  /** The picture may be folded at any multiple of {@code unitWidth}. */
  Grid(int width, int height, int unitWidth) {
    this.width = width;
    this.unitWidth = unitWidth;
    characters = new char[height][width];
    shades = new byte[height][width];
    backed = new boolean[height][width];
    for (char[] row : characters) {
      Arrays.fill(row, ' ');
    }
  }

  char at(int x, int y) {
    return characters[y][x];
  }

  void put(int x, int y, String text, int shade) {
    text.getChars(0, text.length(), characters[y], x);
    Arrays.fill(shades[y], x, x + text.length(), (byte) shade);
  }

  /** Gives a cell the colour of an unlit LED wherever its character leaves it blank. */
  void back(int x, int y) {
    backed[y][x] = true;
  }

  /** The picture in lines of at most so many columns, folded if it is wider. */
  List<String> lines(ColourMode ink, int columns) {
    int fold = columns < unitWidth ? Math.max(1, columns) : columns / unitWidth * unitWidth;
    List<String> lines = new ArrayList<>();
    for (int from = 0; from < width; from += fold) {
      if (from > 0) {
        lines.add("");
      }
      for (int y = 0; y < characters.length; y++) {
        lines.add(line(y, from, Math.min(width, from + fold), ink));
      }
    }
    return lines;
  }

  private String line(int y, int from, int to, ColourMode ink) {
    StringBuilder line = new StringBuilder();
    int shade = -1;
    boolean backing = false;
    for (int x = from; x < to; x++) {
      if (backed[y][x] != backing) {
        backing = backed[y][x];
        line.append(ink.background(backing));
      }
      if (characters[y][x] != ' ' && shades[y][x] != shade) {
        shade = shades[y][x];
        line.append(ink.foreground(shade));
      }
      line.append(characters[y][x]);
    }
    return ink == ColourMode.NONE ? line.toString().stripTrailing() : line + ColourMode.RESET;
  }
}
