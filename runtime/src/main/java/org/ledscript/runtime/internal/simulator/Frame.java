package org.ledscript.runtime.internal.simulator;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * What one display's LEDs show from an instant on.
 *
 * @param displayIndex the display's place on the board
 * @param brightness one level for each of {@link Display#chips}
 * @param pixels the display's canvas, laid out as its {@link DisplayKind} says
 */
public record Frame(
    long nanos, int displayIndex, Display display, List<Integer> brightness, Bitmap pixels) {
  public static final long NANOS_PER_MS = 1_000_000;

  private static final int JSON_CAPACITY = 512;
  private static final int POINT_ROW = 7;
  private static final int SEGMENT_A_ROW = 6;
  private static final int UNLIT_CELL_ROW = 7;

  public Frame {
    brightness = List.copyOf(brightness);
  }

  /** The instant in whole milliseconds, rounded down. */
  public long ms() {
    return nanos / NANOS_PER_MS;
  }

  /** An instant in milliseconds, with as many decimals as it needs. */
  public static String exactMs(long nanos) {
    return nanos % NANOS_PER_MS == 0
        ? Long.toString(nanos / NANOS_PER_MS)
        : BigDecimal.valueOf(nanos, 6).stripTrailingZeros().toPlainString();
  }

  /** Whether the other frame of this display has the same LEDs and brightness. */
  public boolean looksLike(Frame other) {
    return pixels.equals(other.pixels) && brightness.equals(other.brightness);
  }

  /** The rows of dots from the top, without the row that a character cell has no LEDs in. */
  public List<String> rows() {
    List<String> all = pixels.rows();
    if (display.kind() != DisplayKind.CHARACTERS) {
      return all;
    }
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < all.size(); y++) {
      if (y % DisplayKind.CHARACTERS.unitHeight() != UNLIT_CELL_ROW) {
        rows.add(all.get(y));
      }
    }
    return rows;
  }

  /** The lit segments of each 7-segment digit from the left, such as "bc.". */
  public List<String> digits() {
    List<String> digits = new ArrayList<>();
    for (int x = 0; x < pixels.width(); x++) {
      StringBuilder segments = new StringBuilder();
      for (char segment = 'a'; segment <= 'g'; segment++) {
        if (pixels.lit(x, SEGMENT_A_ROW - (segment - 'a'))) {
          segments.append(segment);
        }
      }
      digits.add(pixels.lit(x, POINT_ROW) ? segments + "." : segments.toString());
    }
    return digits;
  }

  /** The frame as one line of JSON, without the line end. */
  public String toJson() {
    boolean digits = display.kind() == DisplayKind.DIGITS;
    StringBuilder json = new StringBuilder(JSON_CAPACITY);
    json.append("{\"ms\":").append(exactMs(nanos));
    json.append(",\"display\":").append(quoted(display.name())).append(",\"brightness\":[");
    for (int chip = 0; chip < brightness.size(); chip++) {
      (chip == 0 ? json : json.append(',')).append((int) brightness.get(chip));
    }
    String separator = digits ? "],\"digits\":[\"" : "],\"rows\":[\"";
    for (String item : digits ? digits() : rows()) {
      json.append(separator).append(item);
      separator = "\",\"";
    }
    return json.append("\"]}").toString();
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      if (c < ' ' || c == '"' || c == '\\') {
        json.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }
}
