package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.board.DisplayKind;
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
import org.ledscript.runtime.internal.player.draw.ShapeDots;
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
  private final Map<List<Object>, TransitionBounds> transitions = new HashMap<>();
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
      return bound(site, graph(site, content, frame), position, null);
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
  public List<List<PixelBounds>> scroll(
      TargetAreas site, Content content, Position position, Direction direction) {
    ScrollPath path = path(site, content, position, direction);
    if (path != null && canDraw(site, path.steps())) {
      return drawn(site, site.blank(), path.steps(), path::draw);
    }
    GlyphGraph graph = graph(site, content, GlyphGraph.ANY_FRAME);
    List<PixelBounds> any = passing(site, graph, position, direction);
    return List.of(any, any, graph.overhangs ? any : site.exactly(site.blank()));
  }

  /**
   * Each step of a pan or, where it is not known, a bound for the first, the middle and the last.
   */
  public List<List<PixelBounds>> pan(TargetAreas site, Content content, Position position) {
    ScrollPath path = path(site, content, position, Direction.LEFT);
    int width = site.target.width();
    if (path != null && path.length() <= width) {
      return Collections.nCopies(2, still(site, content, position, 0));
    } else if (path != null && canDraw(site, path.steps())) {
      return drawn(
          site,
          site.blank(),
          path.length() - width + 1,
          (canvas, k) -> path.draw(canvas, width + k - 1, 0));
    }
    return Collections.nCopies(3, passing(site, graph(site, content, 0), position, Direction.LEFT));
  }

  /** A shape alone on the target. */
  public List<PixelBounds> shape(TargetAreas site, Drawing.Shape.Form form, List<Range> numbers) {
    Canvas canvas = site.blank();
    work += 2L * site.pixels();
    if (numbers.stream().allMatch(number -> number.min() == number.max())) {
      canvas.paint(ShapeDots.of(form, numbers.stream().mapToInt(Range::min).toArray()), true);
      return site.exactly(canvas);
    }
    ShapeBounds bounds = ShapeBounds.of(form, numbers);
    canvas.paint(bounds.reach(), true);
    return site.limited(canvas, bounds::mostLit);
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
      TargetAreas site,
      Effect effect,
      List<PixelBounds> old,
      List<PixelBounds> fresh,
      boolean stepwise) {
    if (!stepwise || !canDraw(site, effect.steps(site.target))) {
      List<PixelBounds> any = TransitionBounds.anyStep(site, effect, old, fresh);
      return List.of(any, any, fresh);
    }
    if (effect instanceof Effect.Roll roll) {
      // On characters the rows without LEDs, which are not followed, also decide what rolls.
      if (!isExact(old) || !isExact(fresh) || site.target.kind() == DisplayKind.CHARACTERS) {
        return transition(site, new Effect.Slide(roll.direction()), old, fresh, true).stream()
            .map(slid -> slid.equals(fresh) ? fresh : TransitionBounds.rolled(site, slid, fresh))
            .toList();
      } else if (PixelBounds.canBeEqual(old, fresh)) {
        return List.of();
      }
    }
    TransitionBounds bounds =
        transitions.computeIfAbsent(
            List.of(site, effect), unused -> new TransitionBounds(site, effect));
    List<List<PixelBounds>> steps = bounds.steps(old, fresh);
    work += bounds.takeWork();
    return steps;
  }

  static boolean isExact(List<PixelBounds> picture) {
    return picture.stream().allMatch(PixelBounds::isExact);
  }

  static boolean canDraw(TargetAreas site, long steps) {
    return steps * site.pixels() <= MOST_DRAWN;
  }

  /** Null unless the content and its position are known. */
  @Nullable ScrollPath path(
      TargetAreas site, Content content, Position position, Direction direction) {
    return isKnown(content) && isKnown(position)
        ? new ScrollPath(site.target, content, position, direction, values)
        : null;
  }

  /** What a canvas shows after each step, counted from 1. */
  List<List<PixelBounds>> drawn(
      TargetAreas site, Canvas canvas, int count, ObjIntConsumer<Canvas> step) {
    List<List<PixelBounds>> steps = new ArrayList<>();
    for (int k = 1; k <= count; k++) {
      step.accept(canvas, k);
      steps.add(site.exactly(canvas));
    }
    work += (long) site.pixels() * count;
    return steps;
  }

  GlyphGraph graph(TargetAreas site, Content content, int frame) {
    return new GlyphGraph(content, site, inputs, frame);
  }

  /** The content anywhere on its path across the target, or out of sight. */
  List<PixelBounds> passing(
      TargetAreas site, GlyphGraph graph, Position position, Direction direction) {
    return PixelBounds.join(site.exactly(site.blank()), bound(site, graph, position, direction));
  }

  private static int units(int value, Range scale, int span) {
    return (int)
        (((long) scale.clamp(value) - scale.min()) * span / ((long) scale.max() - scale.min()));
  }

  private List<PixelBounds> bound(
      TargetAreas site, GlyphGraph graph, Position position, @Nullable Direction travel) {
    if (graph.stacked) {
      return new LineDensity(false).add(graph, 1).bound(site, graph.mostLit());
    }
    ContentPlacement layout = new ContentPlacement(site, graph, position, travel);
    if (layout.work() > MOST_WORK) {
      return site.anything();
    }
    work += layout.work();
    return layout.bounds(pixel -> pixel).stream()
        .map(part -> travel == null ? part.from(layout) : part)
        .toList();
  }
}
