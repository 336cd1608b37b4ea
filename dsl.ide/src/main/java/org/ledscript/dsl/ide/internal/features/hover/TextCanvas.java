package org.ledscript.dsl.ide.internal.features.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Draws LEDs with the characters of a fixed-width font. */
final class TextCanvas {
  private static final int COLUMNS = 72;
  private static final int MOST_LINES = 64;

  /** Where a digit's segments lie in three lines of four characters. */
  private static final List<String> DIGIT = List.of(" a  ", "fgb ", "edcp");

  private TextCanvas() {}

  /** Side by side, with a gap between them. */
  static String dots(List<Bitmap> pictures) {
    int width = pictures.stream().mapToInt(picture -> picture.width() + 1).sum();
    int height =
        Math.min(MOST_LINES + 1, pictures.stream().mapToInt(Bitmap::height).max().orElse(0));
    // A character is about twice as high as wide, so a space keeps the shape where there is room.
    String gap = 2 * width <= COLUMNS ? " " : "";
    return wrapped(
        height,
        y ->
            pictures.stream()
                .map(
                    picture ->
                        IntStream.range(0, picture.width())
                            .mapToObj(x -> picture.lit(x, y) ? "●" : "·")
                            .collect(Collectors.joining(gap)))
                .collect(Collectors.joining(gap + " " + gap)));
  }

  /** Each column of the bitmap is a digit. */
  static String digits(Bitmap columns) {
    return wrapped(
        DIGIT.size(),
        y -> {
          StringBuilder line = new StringBuilder();
          for (int x = 0; x < columns.width(); x++) {
            for (char segment : DIGIT.get(y).toCharArray()) {
              line.append(
                  columns.lit(x, Typeface.SEGMENT_LETTERS.indexOf(segment))
                      ? stroke(segment)
                      : ' ');
            }
          }
          return line.toString();
        });
  }

  private static char stroke(char segment) {
    return switch (segment) {
      case 'a', 'g', 'd' -> '_';
      case 'p' -> '.';
      default -> '|';
    };
  }

  /** What is too wide goes on below, and what is then too high is cut. */
  private static String wrapped(int height, IntFunction<String> line) {
    List<String> rows = IntStream.range(0, height).mapToObj(line).toList();
    int width = rows.isEmpty() ? 0 : rows.get(0).length();
    List<String> lines = new ArrayList<>();
    for (int left = 0; left < width && lines.size() <= MOST_LINES; left += COLUMNS) {
      if (left > 0) {
        lines.add("");
      }
      for (String row : rows) {
        lines.add(row.substring(left, Math.min(width, left + COLUMNS)).stripTrailing());
      }
    }
    return lines.size() > MOST_LINES
        ? String.join("\n", lines.subList(0, MOST_LINES)) + "\n…"
        : String.join("\n", lines);
  }
}
