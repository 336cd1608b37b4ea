package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bound on all spellings of a content, from some starting places on one line. The most that a
 * chip or an area can have lit is the heaviest path through the states of the pen.
 *
 * <p>A state is twice the pen's distance from the leftmost place that matters, plus one unless the
 * point before it is free. The last state stands for every place beyond the target.
 */
final class GlyphGraphBound {
  private static final int[] DONE = {};

  private final TargetAreas site;
  private final GlyphGraph graph;
  private final GlyphCoverage stamps;
  private final int reach;
  private final int beyond;
  private final BitSet[] live;
  private boolean startsOutOfSight;

  GlyphGraphBound(TargetAreas site, GlyphGraph graph, GlyphCoverage stamps) {
    this.site = site;
    this.graph = graph;
    this.stamps = stamps;
    reach = graph.reach;
    beyond = state(Integer.MAX_VALUE, false);
    live = Stream.generate(BitSet::new).limit(graph.nodes.size()).toArray(BitSet[]::new);
  }

  /** Lets the content start at any unit from the first to the last. */
  GlyphGraphBound from(long firstUnit, long lastUnit) {
    int step = site.target.kind().unitWidth();
    startsOutOfSight = firstUnit * step < -reach;
    long leftmost = -(reach / step);
    long rightmost = (site.width() + reach) / step + 1;
    for (long unit = Math.min(rightmost, Math.max(leftmost, firstUnit));
        unit <= Math.min(rightmost, lastUnit);
        unit++) {
      live[0].set(state(unit * step, false));
    }
    for (int node = 0; node < live.length; node++) {
      // Whatever came before is cut off, so any part can be the first to come into sight.
      for (long unit = leftmost; startsOutOfSight && unit < 0; unit++) {
        live[node].set(state(unit * step, true), state(unit * step, false) + 1);
      }
      for (int state = live[node].nextSetBit(0);
          state >= 0;
          state = live[node].nextSetBit(state + 1)) {
        for (GlyphGraph.Edge edge : graph.nodes.get(node)) {
          live[edge.to()].set(next(state, edge));
        }
      }
    }
    return this;
  }

  /** Keeps the spellings that leave the pen at this pixel. The content must have no loop. */
  GlyphGraphBound endingAt(long pen) {
    for (int node = live.length - 1; node >= 0 && !startsOutOfSight; node--) {
      for (int state = live[node].nextSetBit(0);
          state >= 0;
          state = live[node].nextSetBit(state + 1)) {
        boolean leadsOn = node == live.length - 1 && state / 2 == state(pen, false) / 2;
        for (GlyphGraph.Edge edge : graph.nodes.get(node)) {
          leadsOn |= live[edge.to()].get(next(state, edge));
        }
        live[node].set(state, leadsOn);
      }
    }
    return this;
  }

  List<PixelBounds> bounds() {
    BitSet must = new BitSet();
    BitSet may = new BitSet();
    int[] firstState = new int[stamps.tallyCount];
    int[] lastState = new int[stamps.tallyCount];
    Arrays.fill(firstState, beyond);
    for (int node = 0; node < live.length; node++) {
      boolean settled = !startsOutOfSight && live[node].cardinality() == 1;
      for (int state = live[node].nextSetBit(0);
          state >= 0;
          state = live[node].nextSetBit(state + 1)) {
        for (GlyphGraph.Edge edge : graph.nodes.get(node)) {
          GlyphCoverage.Stamp stamp = stamp(state, edge);
          if (stamp != null) {
            for (int pixel : stamp.any()) {
              may.set(pixel);
            }
            if (settled && edge.sole()) {
              Arrays.stream(stamp.all()).forEach(must::set);
            }
            for (int tally : stamp.tallies()) {
              firstState[tally] = Math.min(firstState[tally], state & ~1);
              lastState[tally] = Math.max(lastState[tally], state | 1);
            }
          }
        }
      }
    }
    List<PixelBounds> bounds = new ArrayList<>();
    int tally = 0;
    for (Area area : site.areas) {
      int total = heaviest(tally, firstState[tally], lastState[tally]);
      int[] most = new int[area.cells];
      tally++;
      for (int cell = 0; cell < most.length; cell++, tally++) {
        most[cell] = heaviest(tally, firstState[tally], lastState[tally]);
      }
      bounds.add(new PixelBounds(area, bits(must, area), bits(may, area), most, total));
    }
    return bounds;
  }

  /** No glyph outside these states adds to the tally, and every live state lies on a whole path. */
  private int heaviest(int tally, int first, int last) {
    // A node has a row of weights only from its first edge in to its last edge out.
    int[][] best = new int[live.length][];
    int states = Math.max(0, last - first + 1);
    int heaviest = 0;
    for (int node = 0; node < live.length && states > 0; node++) {
      int[] here = row(best, node, states);
      for (int state = live[node].nextSetBit(first);
          state >= 0 && state <= last;
          state = live[node].nextSetBit(state + 1)) {
        for (GlyphGraph.Edge edge : graph.nodes.get(node)) {
          GlyphCoverage.Stamp stamp = stamp(state, edge);
          int weight = here[state - first] + (stamp == null ? 0 : stamp.weight(tally));
          int next = next(state, edge);
          heaviest = Math.max(heaviest, weight);
          if (next <= last) {
            int[] there = row(best, edge.to(), states);
            there[next - first] = Math.max(there[next - first], weight);
          }
        }
      }
      best[node] = DONE;
    }
    return heaviest;
  }

  private static int[] row(int[][] rows, int node, int length) {
    if (rows[node] == null) {
      rows[node] = new int[length];
    }
    return rows[node];
  }

  private GlyphCoverage.@Nullable Stamp stamp(int state, GlyphGraph.Edge edge) {
    GlyphGraph.Choice choice = edge.choice();
    return choice == null || state == beyond || !live[edge.to()].get(next(state, edge))
        ? null
        : stamps.at(choice, pen(state, choice.move));
  }

  private int next(int state, GlyphGraph.Edge edge) {
    GlyphGraph.Choice choice = edge.choice();
    return choice == null || state == beyond
        ? state
        : state(pen(state, choice.move) + choice.move.advance(), choice.move.freesPoint());
  }

  /** Where the glyph is set. */
  private int pen(int state, GlyphGraph.Move move) {
    return state / 2 - reach - (move.point() && state % 2 == 0 ? 1 : 0);
  }

  private int state(long pen, boolean pointIsFree) {
    int end = site.width() + reach;
    return 2 * (int) (Math.min(pen, end) + reach) + (pointIsFree && pen < end ? 0 : 1);
  }

  private long[] bits(BitSet pixels, Area area) {
    long[] bits = new long[area.all.length];
    for (int led = 0; led < area.bit.length; led++) {
      if (pixels.get(site.pixel(area, led))) {
        Bits.set(bits, area.bit[led]);
      }
    }
    return bits;
  }
}
