package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Range;

/** Content that inputs have a say in, with every place that it can take on its target. */
final class ContentPlacement {
  /** Up to this many widths of a content are aligned one by one. */
  private static final int MOST_WIDTHS = 32;

  private static final long FAR = 1L << 40;
  private static final int ANY_WIDTH = -1;

  /** The units that an edge of the content can be at. */
  private record Places(long first, long last) {}

  final TargetAreas site;
  private final GlyphGraph graph;
  private final int lineHeight;
  private final int firstRow;
  private final int lastRow;

  /** Where the content starts, by how far it moves the pen. */
  private final Map<Integer, Places> starts = new LinkedHashMap<>();

  /**
   * @param travel the way that it scrolls, if it does
   */
  ContentPlacement(
      TargetAreas site, GlyphGraph graph, Position position, @Nullable Direction travel) {

    this.site = site;
    this.graph = graph;
    lineHeight = graph.heights.max();
    int height = site.target.height();
    int tallest = graph.rows(lineHeight);
    Position.Align vertical = position.vertical();
    Range down = position.y().range();
    Places rows =
        travel != null && travel.dy() != 0
            ? new Places(-FAR, FAR)
            : new Places(
                (long) vertical.offset(height - tallest) + down.min(),
                (long) vertical.offset(height - graph.rows(graph.heights.min())) + down.max());
    // One line out of sight stands for all such lines.
    firstRow = (int) Math.min(height, Math.max(-tallest, rows.first));
    lastRow = (int) Math.max(firstRow, Math.min(height, rows.last));
    if (travel != null && travel.dx() != 0) {
      starts.put(ANY_WIDTH, new Places(-FAR, FAR));
    } else {
      align(position.horizontal(), position.x().range());
    }
  }

  /** Roughly what {@link #shades} costs, in pixels handled. */
  long work() {
    long pens = site.width() + 2L * graph.reach;
    long stamping =
        Math.min(
            pens,
            starts.values().stream().mapToLong(start -> 1 + start.last - start.first).sum()
                * graph.edgeCount());
    return (lastRow - firstRow + 1)
        * (pens * graph.edgeCount()
            + stamping * graph.inkSize
            + (long) site.pixels() * starts.size());
  }

  /** The bound on the picture after an effect has moved each pixel to another, or to -1. */
  List<PixelBounds> bounds(IntUnaryOperator moved) {
    List<List<PixelBounds>> found = new ArrayList<>();
    for (int row = firstRow; row <= lastRow; row++) {
      GlyphCoverage stamps =
          new GlyphCoverage(site, row * site.target.kind().unitHeight(), lineHeight, moved);
      starts.forEach(
          (width, start) -> {
            GlyphGraphBound bound =
                new GlyphGraphBound(site, graph, stamps).from(start.first, start.last);
            long end = start.first * site.target.kind().unitWidth() + width;
            found.add((width == ANY_WIDTH ? bound : bound.endingAt(end)).bounds());
          });
    }
    if (graph.heights.min() < lineHeight) {
      // A lower line cuts off more of a glyph, so no pixel is sure to be lit.
      found.add(site.exactly(site.blank()));
    }
    return found.stream().reduce(PixelBounds::join).orElseThrow();
  }

  private void align(Position.Align align, Range across) {
    IntUnaryOperator aligned = end -> align.offset(site.target.width() - graph.units(end));
    BitSet ends = align == Position.Align.START ? null : graph.ends();
    if (ends == null) {
      long overflow = align == Position.Align.START ? 0 : -FAR;
      starts.put(
          ANY_WIDTH,
          new Places(overflow + across.min(), (long) aligned.applyAsInt(0) + across.max()));
    } else if (ends.cardinality() > MOST_WIDTHS || across.min() < across.max()) {
      long first = aligned.applyAsInt(ends.length() - 1);
      long last = aligned.applyAsInt(ends.nextSetBit(0));
      starts.put(ANY_WIDTH, new Places(first + across.min(), last + across.max()));
    } else {
      for (int end : ends.stream().toArray()) {
        long start = (long) aligned.applyAsInt(end) + across.min();
        starts.put(end, new Places(start, start));
      }
    }
  }
}
