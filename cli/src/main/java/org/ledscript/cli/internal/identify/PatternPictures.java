package org.ledscript.cli.internal.identify;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.lower.wiring.DigitsLayout;
import org.ledscript.dsl.internal.lower.wiring.Wiring;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Pictures in plain characters, for the user to compare with the display. */
final class PatternPictures {
  static final String SEGMENT_KEY =
      """
          aaa
         f   b
          ggg
         e   c
          ddd  p""";

  private static final int MODULES_A_LINE = 8;

  /** Each letter stands for its segment. */
  private static final List<String> DIGIT = List.of(" a  ", "fgb ", "edcp");

  private PatternPictures() {}

  /** One module, with a space between dots to make it square. */
  static List<String> module(Bitmap dots) {
    return dots.rows().stream().map(row -> String.join(" ", row.split(""))).toList();
  }

  /** A panel with gaps between its modules. One that is too wide goes on below. */
  static List<String> panel(Bitmap dots) {
    List<String> lines = new ArrayList<>();
    List<String> rows = dots.rows();
    for (int left = 0; left < dots.width(); left += MODULES_A_LINE * Wiring.LINES) {
      int right = Math.min(dots.width(), left + MODULES_A_LINE * Wiring.LINES);
      if (left > 0) {
        lines.add("and further right:");
      }
      for (int y = 0; y < rows.size(); y++) {
        lines.add(rows.get(y).substring(left, right).replaceAll(".{8}(?=.)", "$0 "));
        if (y % Wiring.LINES == Wiring.LINES - 1) {
          lines.add("");
        }
      }
    }
    return lines;
  }

  /** Digits in three lines, above a line that numbers their places from the left. */
  static List<String> digits(Bitmap segments) {
    List<String> lines = new ArrayList<>();
    for (String template : DIGIT) {
      StringBuilder line = new StringBuilder();
      for (int x = 0; x < segments.width(); x++) {
        for (char segment : template.toCharArray()) {
          int row = Wiring.LINES - 1 - DigitsLayout.STANDARD_SEGMENTS.indexOf(segment);
          line.append(segments.lit(x, row) ? stroke(segment) : ' ');
        }
      }
      lines.add(line.toString());
    }
    lines.add(
        IntStream.rangeClosed(1, segments.width())
            .mapToObj(place -> String.format(Locale.ROOT, "%2d  ", place % 100))
            .collect(Collectors.joining()));
    return lines;
  }

  private static char stroke(char segment) {
    return switch (segment) {
      case 'a', 'd', 'g' -> '_';
      case 'p' -> '.';
      default -> '|';
    };
  }
}
