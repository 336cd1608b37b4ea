package org.ledscript.dsl.internal.tools.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.lower.wiring.CharactersLayout;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Two pictures of one target and their difference, as text. */
public final class PictureDiff {
  /** A digit as text: each letter is where that segment is drawn. */
  private static final List<String> DIGIT = List.of(" a  ", "fgb ", "edcp");

  /** The segments in the order of a digit's pixel rows. */
  private static final String SEGMENTS = "gfedcbap";

  private static final String STROKES = "_||_||_.";

  private final DisplayKind kind;
  private final Bitmap expected;
  private final Bitmap found;

  PictureDiff(DisplayKind kind, Bitmap expected, Bitmap found) {
    this.kind = kind;
    this.expected = expected;
    this.found = found;
  }

  public String expected() {
    return String.join("\n", rows(expected, expected)) + "\n";
  }

  public String found() {
    return String.join("\n", rows(found, found)) + "\n";
  }

  private List<String> rows(Bitmap before, Bitmap after) {
    return kind == DisplayKind.DIGITS ? digits(before, after) : dots(before, after);
  }

  String text() {
    return section("expected:", expected, expected)
        + section("found:", found, found)
        + section("difference (- missing, + extra):", expected, found);
  }

  private String section(String heading, Bitmap before, Bitmap after) {
    return rows(before, after).stream()
        .map(row -> ("  " + row).stripTrailing() + "\n")
        .collect(Collectors.joining("", heading + "\n", ""));
  }

  /** Rows as a script writes them, so that what was found can be pasted into the test. */
  private List<String> dots(Bitmap before, Bitmap after) {
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < before.height(); y++) {
      if (kind != DisplayKind.CHARACTERS || y % kind.unitHeight() < CharactersLayout.DOT_ROWS) {
        StringBuilder row = new StringBuilder("|");
        for (int x = 0; x < before.width(); x++) {
          row.append(mark(before.lit(x, y), after.lit(x, y), '#', '.'));
        }
        rows.add(row.append('|').toString());
      }
    }
    return rows;
  }

  private static List<String> digits(Bitmap before, Bitmap after) {
    List<String> rows = new ArrayList<>();
    for (String places : DIGIT) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < before.width(); x++) {
        for (char place : places.toCharArray()) {
          int y = SEGMENTS.indexOf(place);
          row.append(y < 0 ? ' ' : mark(before.lit(x, y), after.lit(x, y), STROKES.charAt(y), ' '));
        }
      }
      rows.add(row.toString());
    }
    return rows;
  }

  private static char mark(boolean before, boolean after, char lit, char dark) {
    if (before != after) {
      return before ? '-' : '+';
    }
    return after ? lit : dark;
  }
}
