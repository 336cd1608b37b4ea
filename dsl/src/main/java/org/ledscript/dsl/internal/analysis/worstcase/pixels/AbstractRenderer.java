package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.InputRead;
import org.ledscript.runtime.internal.model.program.Node;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.player.draw.Canvas;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;
import org.ledscript.runtime.internal.player.draw.ScrollPath;
import org.ledscript.runtime.internal.player.draw.Strip;

/**
 * Draws content as the player would where all of it is known, and bounds it where not. A number is
 * known if it is a constant; otherwise it can be anywhere in its range.
 */
public final class AbstractRenderer {

  /** Beyond this much work for one content, any picture is assumed. */
  private static final long MOST_WORK = 100_000_000;

  /** A scroll or effect with more pixels than this in all its steps is bounded as a whole. */
  private static final long MOST_DRAWN = 8_000_000;

  private final List<Input> inputs;
  private final ExpressionEvaluator values;
  private long work;

  public AbstractRenderer(List<Input> inputs) {
    this.inputs = inputs;
    this.values = new ExpressionEvaluator(new InputState(inputs));
  }

  /** Roughly how many pixels have been handled since this was last asked. */
  public long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  /** Whether it reads no input, and each of its expressions is a constant. */
  public static boolean isKnown(Node node) {
    return node instanceof Expression
        ? node instanceof Expression.Constant
        : !(node instanceof InputRead)
            && node.operands().stream().allMatch(AbstractRenderer::isKnown);
  }

  /** The content alone on the target, with its images at a frame. */
  public List<PixelBounds> still(TargetAreas site, Content content, Position position, int frame) {
    if (!isKnown(content) || !isKnown(position)) {
      return bound(site, new GlyphGraph(content, site, inputs, frame), content, position, null);
    }
    Strip strip = Strip.of(content, site.target.kind(), values);
    Canvas canvas = site.blank();
    strip.draw(
        canvas,
        strip.x(site.target, position, values),
        strip.y(site.target, position, values),
        frame);
    work += site.pixels() + 4L * strip.ink().width() * strip.ink().height();
    return site.exactly(canvas);
  }

  /** Each step of a scroll or, where it is not known, a bound that is held twice and the end. */
  public List<List<PixelBounds>> scroll(TargetAreas site, Drawing.Scroll scroll) {
    ScrollPath path =
        isKnown(scroll.content()) && isKnown(scroll.position())
            ? new ScrollPath(scroll, values)
            : null;
    if (path != null && (long) path.steps() * site.pixels() <= MOST_DRAWN) {
      Canvas canvas = site.blank();
      List<List<PixelBounds>> steps = new ArrayList<>();
      for (int k = 1; k <= path.steps(); k++) {
        path.draw(canvas, k);
        steps.add(site.exactly(canvas));
      }
      work += (long) site.pixels() * steps.size();
      return steps;
    }
    GlyphGraph graph = new GlyphGraph(scroll.content(), site, inputs, GlyphGraph.ANY_FRAME);
    List<PixelBounds> dark = site.exactly(site.blank());
    List<PixelBounds> any =
        PixelBounds.join(
            dark, bound(site, graph, scroll.content(), scroll.position(), scroll.direction()));
    return List.of(any, any, graph.overhangs ? any : dark);
  }

  public List<PixelBounds> bar(
      TargetAreas site, Range value, Range low, Range high, Direction direction) {
    int span = direction.span(site.target);
    boolean apart = high.min() > low.max();
    Canvas least = site.blank();
    Canvas most = site.blank();
    least.bar(apart ? units(value.min(), new Range(low.max(), high.max()), span) : 0, direction);
    most.bar(apart ? units(value.max(), new Range(low.min(), high.min()), span) : span, direction);
    work += 2L * site.pixels();
    return site.between(least, most);
  }

  /** Each step of an effect or, if they are too many, a bound that is held twice and the end. */
  public List<List<PixelBounds>> transition(
      TargetAreas site, Effect effect, List<PixelBounds> old, List<PixelBounds> fresh) {
    if ((long) effect.steps(site.target) * site.pixels() > MOST_DRAWN) {
      List<PixelBounds> any = TransitionBounds.anyStep(site, effect, old, fresh);
      return List.of(any, any, fresh);
    }
    TransitionBounds blend = new TransitionBounds(site, effect, old, fresh);
    work += blend.work();
    return blend.steps();
  }

  private static int units(int value, Range scale, int span) {
    return (int)
        (((long) scale.clamp(value) - scale.min()) * span / ((long) scale.max() - scale.min()));
  }

  private List<PixelBounds> bound(
      TargetAreas site,
      GlyphGraph graph,
      Content content,
      Position position,
      @Nullable Direction travel) {
    Content sample = content.map(value -> new Expression.Constant(value.range().min()));
    ContentPlacement layout =
        new ContentPlacement(
            site, graph, Strip.of(sample, site.target.kind(), values), position, travel);
    if (layout.work() > MOST_WORK) {
      return site.anything();
    }
    work += layout.work();
    return layout.bounds(pixel -> pixel).stream()
        .map(part -> travel == null ? part.from(layout) : part)
        .toList();
  }
}
