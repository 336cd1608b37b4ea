package org.ledscript.dsl.internal.parse;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets in a text into lines and columns, counted from 1 and in code points. */
public final class Lines {
  private final String text;
  private final int[] starts;
  private final int[] lowSurrogates;

  public Lines(String text) {
    this.text = text;
    IntStream.Builder lineStarts = IntStream.builder().add(0);
    IntStream.Builder secondHalves = IntStream.builder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        lineStarts.add(i + 1);
      } else if (Character.isLowSurrogate(c)) {
        secondHalves.add(i);
      }
    }
    starts = lineStarts.build().toArray();
    lowSurrogates = secondHalves.build().toArray();
  }

  public int line(int offset) {
    return countBelow(starts, offset + 1);
  }

  public int column(int offset) {
    int start = starts[line(offset) - 1];
    int pairs = countBelow(lowSurrogates, offset) - countBelow(lowSurrogates, start);
    return offset - start - pairs + 1;
  }

  public int offset(int line, int column) {
    int start = starts[Math.min(line, starts.length) - 1];
    return text.offsetByCodePoints(
        start, Math.min(column - 1, text.codePointCount(start, text.length())));
  }

  private static int countBelow(int[] sorted, int limit) {
    int found = Arrays.binarySearch(sorted, limit);
    return found >= 0 ? found : -found - 1;
  }
}
