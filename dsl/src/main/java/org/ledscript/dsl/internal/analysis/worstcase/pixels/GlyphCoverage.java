package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Glyph;

/**
 * What a choice of glyphs lights of a target, wherever the pen is on one line. Lit LEDs are counted
 * by tally: there is one for each area, followed by one for each of that area's chips.
 */
final class GlyphCoverage {
  /**
   * A choice at one pen.
   *
   * @param any the pixels that one of the glyphs lights
   * @param all the pixels that every glyph lights
   * @param most for each tally, the most that one glyph adds to it
   */
  record Stamp(int[] any, int[] all, int[] tallies, int[] most) {
    int weight(int tally) {
      for (int i = 0; i < tallies.length; i++) {
        if (tallies[i] == tally) {
          return most[i];
        }
      }
      return 0;
    }
  }

  final int tallyCount;
  private final TargetAreas site;
  private final int top;
  private final int lineHeight;
  private final IntUnaryOperator moved;
  private final int[] areaTally;
  private final int[] cellTally;

  // Scratch counts, which are zero between two uses.
  private final int[] lit;
  private final int[] most;
  private final int[] glyphsAt;

  private final Map<GlyphGraph.Choice, Map<Integer, Stamp>> known = new HashMap<>();

  GlyphCoverage(TargetAreas site, int top, int lineHeight, IntUnaryOperator moved) {
    this.moved = moved;
    this.site = site;
    this.top = top;
    this.lineHeight = lineHeight;
    areaTally = new int[site.pixels()];
    cellTally = new int[site.pixels()];
    Arrays.fill(areaTally, -1);
    int next = 0;
    for (Area area : site.areas) {
      for (int led = 0; led < area.bit.length; led++) {
        areaTally[site.pixel(area, led)] = next;
        cellTally[site.pixel(area, led)] = next + 1 + area.cell(led);
      }
      next += 1 + area.cells;
    }
    tallyCount = next;
    lit = new int[next];
    most = new int[next];
    glyphsAt = new int[site.pixels()];
  }

  Stamp at(GlyphGraph.Choice choice, int pen) {
    return known
        .computeIfAbsent(choice, unused -> new HashMap<>())
        .computeIfAbsent(pen, unused -> press(choice, pen));
  }

  private Stamp press(GlyphGraph.Choice choice, int pen) {
    IntStream.Builder pixels = IntStream.builder();
    IntStream.Builder touched = IntStream.builder();
    for (Glyph glyph : choice.glyphs) {
      int[] own = pixels(glyph, pen + glyph.left());
      for (int pixel : own) {
        if (glyphsAt[pixel]++ == 0) {
          pixels.add(pixel);
        }
        count(areaTally[pixel], touched);
        count(cellTally[pixel], touched);
      }
      for (int pixel : own) {
        lit[areaTally[pixel]] = 0;
        lit[cellTally[pixel]] = 0;
      }
    }
    int[] any = pixels.build().toArray();
    int[] tallies = touched.build().toArray();
    Stamp stamp =
        new Stamp(
            any,
            Arrays.stream(any).filter(pixel -> glyphsAt[pixel] == choice.glyphs.size()).toArray(),
            tallies,
            Arrays.stream(tallies).map(tally -> most[tally]).toArray());
    Arrays.stream(any).forEach(pixel -> glyphsAt[pixel] = 0);
    Arrays.stream(tallies).forEach(tally -> most[tally] = 0);
    return stamp;
  }

  private void count(int tally, IntStream.Builder touched) {
    if (most[tally] == 0) {
      touched.add(tally);
    }
    most[tally] = Math.max(most[tally], ++lit[tally]);
  }

  private int[] pixels(Glyph glyph, int left) {
    Bitmap bitmap = glyph.bitmap();
    int[] found = new int[Math.min(site.pixels(), bitmap.width() * bitmap.height())];
    int count = 0;
    int endX = Math.min(bitmap.width(), site.width() - left);
    int endY = Math.min(Math.min(bitmap.height(), lineHeight), site.height() - top);
    for (int y = Math.max(0, -top); y < endY; y++) {
      for (int x = Math.max(0, -left); x < endX; x++) {
        int pixel = bitmap.lit(x, y) ? moved.applyAsInt((top + y) * site.width() + left + x) : -1;
        if (pixel >= 0 && areaTally[pixel] >= 0) {
          found[count++] = pixel;
        }
      }
    }
    return Arrays.copyOf(found, count);
  }
}
