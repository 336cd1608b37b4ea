package org.ledscript.dsl.internal.generate;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** Seeded choices. */
final class Dice {
  private final SplittableRandom random;
  private final Set<LanguagePart> parts = LanguagePart.enabled();

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** The seeds of -Dledscript.seeds=FROM..TO, or the first so many. */
  static LongStream seeds(int usual) {
    String[] ends = System.getProperty("ledscript.seeds", "1.." + usual).split("\\.\\.");
    return LongStream.rangeClosed(Long.parseLong(ends[0]), Long.parseLong(ends[1]));
  }

  boolean has(LanguagePart part) {
    return parts.contains(part);
  }

  void leaveOut(LanguagePart part) {
    parts.remove(part);
  }

  /** Never, if the part is left out. */
  boolean oneIn(int count, LanguagePart part) {
    return has(part) && oneIn(count);
  }

  /** Both ends included. */
  int between(int low, int high) {
    return (int) random.nextLong(low, high + 1L);
  }

  boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  @SafeVarargs
  final <T> T of(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  <T> T of(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The text, or nothing. */
  String maybe(int oneIn, String text) {
    return oneIn(oneIn) ? text : "";
  }

  String picture(int width, int height) {
    StringBuilder rows = new StringBuilder();
    for (int y = 0; y < height; y++) {
      rows.append(" |");
      for (int x = 0; x < width; x++) {
        rows.append(oneIn(2) ? '#' : '.');
      }
      rows.append('|');
    }
    return "{" + rows + " }";
  }
}
