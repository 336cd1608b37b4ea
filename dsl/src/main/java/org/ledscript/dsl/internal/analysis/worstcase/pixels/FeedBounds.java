package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.player.draw.Canvas;
import org.ledscript.runtime.internal.player.draw.ScrollPath;

/**
 * The pictures of the feeds that cross one target in one direction. Where they are not known, a
 * picture is a stretch of what any of those feeds bring in, and what is left of an older picture.
 * The remains only ever leave, so a loop of feeds does not add up to all lit.
 */
public final class FeedBounds {
  /** The most contents that are added up, one above another. */
  private static final int MOST_IN_SIGHT = 64;

  /** Marks a picture that whole feeds have made, besides so many older pixels. */
  private record Fed(FeedBounds feeds, int remains) {}

  private final AbstractRenderer renderer;
  private final TargetAreas site;
  private final List<Drawing.Feed> feeds;
  private final Direction direction;
  private @Nullable List<PixelBounds> stretch;

  public FeedBounds(AbstractRenderer renderer, TargetAreas site, List<Drawing.Feed> feeds) {
    this.renderer = renderer;
    this.site = site;
    this.feeds = feeds;
    this.direction = feeds.get(0).direction();
  }

  /**
   * Each step of one of the feeds or, where it is not known, a bound that is held twice and the
   * end.
   */
  public List<List<PixelBounds>> steps(
      List<PixelBounds> old, Content content, Position position, Range gap, Range inverted) {
    ScrollPath path = renderer.path(site, content, position, direction);
    if (path != null
        && AbstractRenderer.isExact(old)
        && gap.min() == gap.max()
        && inverted.min() == inverted.max()
        && AbstractRenderer.canDraw(site, (long) path.length() + gap.min())) {
      return exactly(old, path, gap.min(), inverted.min() != 0);
    } else if (inverted.max() != 0) {
      return Collections.nCopies(3, site.anything());
    }
    int remains = remains(old);
    List<PixelBounds> any = withRemains(remains);
    boolean pushesAllOut =
        leastLength(renderer.graph(site, content, 0)) + gap.min() >= direction.span(site.target);
    Fed fed = new Fed(this, pushesAllOut ? 0 : remains);
    return List.of(
        any, any, withRemains(fed.remains).stream().map(part -> part.from(fed)).toList());
  }

  private List<List<PixelBounds>> exactly(
      List<PixelBounds> old, ScrollPath path, int gap, boolean inverted) {
    Canvas source = site.blank();
    return renderer.drawn(
        site,
        site.paint(old, part -> part.must),
        Math.max(1, path.length() + gap),
        (canvas, k) -> {
          path.draw(source, k, 0);
          if (inverted) {
            source.invert();
          }
          canvas.push(direction, source);
        });
  }

  private int remains(List<PixelBounds> old) {
    return old.get(0).origin instanceof Fed fed
            && fed.feeds == this
            && old.stream().allMatch(part -> fed.equals(part.origin))
        ? fed.remains
        : PixelBounds.mostLit(old);
  }

  private List<PixelBounds> withRemains(int remains) {
    if (stretch == null) {
      stretch = direction.dx() != 0 ? sideBySide() : oneAboveAnother();
    }
    return remains == 0
        ? stretch
        : stretch.stream()
            .map(part -> part.plus(PixelBounds.atMost(part.area, part.area.all, remains)))
            .toList();
  }

  private List<PixelBounds> sideBySide() {
    LineDensity density = new LineDensity(true);
    for (Drawing.Feed feed : feeds) {
      if (feed.content().stacked()) {
        return site.anything();
      }
      // The gap takes the place of the spacing after the last glyph.
      int gap = feed.gap().range().min() * site.target.kind().unitWidth();
      density.add(
          renderer.graph(site, feed.content(), 0), Math.min(gap, feed.content().face().spacing()));
    }
    return density.bound(site, Integer.MAX_VALUE);
  }

  private List<PixelBounds> oneAboveAnother() {
    List<PixelBounds> one = site.exactly(site.blank());
    int period = Integer.MAX_VALUE;
    for (Drawing.Feed feed : feeds) {
      GlyphGraph graph = renderer.graph(site, feed.content(), 0);
      one = PixelBounds.join(one, renderer.passing(site, graph, feed.position(), direction));
      period = Math.min(period, Math.max(1, leastLength(graph) + feed.gap().range().min()));
    }
    int inSight = 1 + (direction.span(site.target) + period - 2) / period;
    return inSight > MOST_IN_SIGHT
        ? site.anything()
        : Collections.nCopies(inSight, one).stream()
            .reduce((a, b) -> PixelBounds.plus(a, b))
            .orElseThrow();
  }

  /** Along the way, in units. */
  private int leastLength(GlyphGraph graph) {
    if (graph.stacked) {
      return 0;
    } else if (direction.dx() == 0) {
      return graph.rows(graph.heights.min());
    }
    BitSet ends = graph.ends();
    return ends == null ? 0 : graph.units(ends.nextSetBit(0));
  }
}
