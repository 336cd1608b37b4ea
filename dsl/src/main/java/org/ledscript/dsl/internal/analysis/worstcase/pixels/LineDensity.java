package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Glyph;
import org.ledscript.runtime.internal.player.draw.Canvas;

/**
 * The most that neighbouring columns, or rows, can have lit when some glyphs follow one another in
 * any order. It serves where their places are not followed: in feeds and in stacked content.
 */
final class LineDensity {
  private static final long MOST_WORK = 50_000_000;

  private final boolean columns;

  /**
   * For each glyph, how many pixels each of its lines has lit, the blank ones after it included.
   */
  private final Set<List<Integer>> profiles = new LinkedHashSet<>();

  /** How far a glyph's pixels can lie beyond its own lines. They count for the nearest. */
  private int overhang;

  private boolean unbounded;

  LineDensity(boolean columns) {
    this.columns = columns;
  }

  /** Adds the glyphs of a content, each followed by at least so many blank lines. */
  LineDensity add(GlyphGraph graph, int spacing) {
    List<GlyphGraph.Choice> choices = graph.choices();
    // A point can join any digit.
    int point = choices.stream().anyMatch(choice -> choice.move.point()) ? 1 : 0;
    for (GlyphGraph.Choice choice : choices) {
      for (Glyph glyph : choice.glyphs) {
        add(glyph, (columns ? glyph.advance() : choice.height) + spacing, point);
      }
    }
    return this;
  }

  private void add(Glyph glyph, int lines, int extra) {
    Bitmap bitmap = glyph.bitmap();
    if (lines <= 0) {
      unbounded |= bitmap.litCount() > 0;
      return;
    }
    int[] profile = new int[lines];
    profile[0] = extra;
    for (int y = 0; y < bitmap.height(); y++) {
      for (int x = bitmap.nextLit(0, y); x < bitmap.width(); x = bitmap.nextLit(x + 1, y)) {
        int line = columns ? glyph.left() + x : y;
        int nearest = Math.max(0, Math.min(lines - 1, line));
        overhang = Math.max(overhang, Math.abs(line - nearest));
        profile[nearest]++;
      }
    }
    profiles.add(Arrays.stream(profile).boxed().toList());
  }

  /** Any picture of such glyphs that has no more than {@code inAll} pixels lit. */
  List<PixelBounds> bound(TargetAreas site, int inAll) {
    int lines = (columns ? site.width() : site.height()) + 2 * overhang;
    if (unbounded || (long) lines * profiles.stream().mapToInt(List::size).sum() > MOST_WORK) {
      return site.anything();
    }
    int[] most = heaviestRuns(lines);
    Canvas all = site.blank();
    all.invert();
    return site.limited(
        all, (width, height) -> Math.min(inAll, most[(columns ? width : height) + 2 * overhang]));
  }

  /** For each number of neighbouring lines, the most that they have lit. */
  private int[] heaviestRuns(int lines) {
    int[][] weights = profiles.stream().map(Ints::toArray).toArray(int[][]::new);
    // The heaviest run, of the length so far, that starts at each line of each glyph.
    int[][] from = Arrays.stream(weights).map(own -> new int[own.length]).toArray(int[][]::new);
    int[] most = new int[lines + 1];
    int fromAnyStart = 0;
    for (int length = 1; length <= lines; length++) {
      int shorter = fromAnyStart;
      for (int glyph = 0; glyph < from.length; glyph++) {
        int[] runs = from[glyph];
        for (int line = 0; line < runs.length; line++) {
          runs[line] = weights[glyph][line] + (line + 1 < runs.length ? runs[line + 1] : shorter);
          most[length] = Math.max(most[length], runs[line]);
        }
        fromAnyStart = Math.max(fromAnyStart, runs[0]);
      }
    }
    return most;
  }
}
