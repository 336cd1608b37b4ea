package org.ledscript.dsl.ide.internal.features.hover;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToIntFunction;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Duration;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;

/** How long lowered statements take, for any values of the inputs. */
final class Timing implements Statement.Visitor<Timing.Bounds> {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final Range ANY = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);

  /** Bounds on a time in milliseconds, or on a count. Either may be infinite. */
  record Bounds(double min, double max) {
    static Bounds of(double exactly) {
      return new Bounds(exactly, exactly);
    }

    static Bounds of(Expression expression) {
      return new Bounds(
          Math.max(0, expression.range().min()), Math.max(0, expression.range().max()));
    }

    Bounds plus(Bounds other) {
      return new Bounds(min + other.min, max + other.max);
    }

    Bounds or(Bounds other) {
      return new Bounds(Math.min(min, other.min), Math.max(max, other.max));
    }

    Bounds times(Bounds other) {
      return new Bounds(product(min, other.min), product(max, other.max));
    }

    private static double product(double a, double b) {
      return a == 0 || b == 0 ? 0 : a * b;
    }
  }

  private final Program program;
  private final ExpressionEvaluator evaluator = new ExpressionEvaluator(new InputState(List.of()));
  private final Map<Integer, Bounds> animations = new HashMap<>();

  Timing(Program program) {
    this.program = program;
  }

  /** A sentence that holds for each of these blocks. */
  String describe(List<List<Statement>> copies) {
    Bounds time = copies.stream().map(this::of).reduce(Bounds::or).orElseThrow();
    List<Statement> all = copies.stream().flatMap(List::stream).toList();
    if (time.min() == OPEN) {
      return "Never ends.";
    }
    if (time.max() == 0) {
      return "Takes no time.";
    }
    if (time.min() == 0 && time.max() == OPEN) {
      return "Takes as long as the inputs decide.";
    }
    String steps = all.size() == 1 && all.get(0) instanceof Leaf leaf ? describeSteps(leaf) : "";
    return "Takes " + words(time, Timing::duration) + steps + ".";
  }

  /** Only for a statement that is one run of equal steps. */
  private String describeSteps(Leaf leaf) {
    List<Duration.Phase> phases = leaf.duration().phases();
    if (phases.size() != 1 || steps(phases.get(0)).max() <= 1) {
      return "";
    }
    return ": "
        + words(
            bounded(steps(phases.get(0)), leaf.duration().bound()),
            count -> Long.toString((long) count))
        + " steps of "
        + words(Bounds.of(phases.get(0).holdMs()), Timing::duration);
  }

  private static String words(Bounds bounds, DoubleFunction<String> amount) {
    String least = amount.apply(bounds.min());
    if (bounds.max() == OPEN) {
      return "at least " + least;
    }
    return bounds.min() == bounds.max() ? least : least + " to " + amount.apply(bounds.max());
  }

  private static String duration(double ms) {
    return ms < 1000 ? DataSheetNotes.number(ms) + " ms" : DataSheetNotes.number(ms / 1000) + " s";
  }

  private Bounds of(List<Statement> block) {
    Bounds sum = Bounds.of(0);
    for (Statement statement : block) {
      sum = sum.plus(statement.accept(this));
    }
    return sum;
  }

  @Override
  public Bounds leaf(Leaf leaf) {
    Duration duration = leaf.duration();
    Bounds sum = Bounds.of(0);
    for (Duration.Phase phase : duration.phases()) {
      sum = sum.plus(steps(phase).times(Bounds.of(phase.holdMs())));
    }
    return bounded(sum, duration.bound());
  }

  @Override
  public Bounds play(Statement.Play play) {
    Bounds time = animations.get(play.animation());
    if (time == null) {
      time = of(program.animations().get(play.animation()).body());
      animations.put(play.animation(), time);
    }
    return time;
  }

  @Override
  public Bounds until(Statement.Until until) {
    return new Bounds(0, of(until.body()).max());
  }

  @Override
  public Bounds during(Statement.During during) {
    return Bounds.of(during.ms());
  }

  @Override
  public Bounds watch(Statement.Watch watch) {
    return Bounds.of(OPEN);
  }

  @Override
  public Bounds let(Statement.Let let) {
    return of(let.body());
  }

  @Override
  public Bounds repeat(Statement.Repeat repeat) {
    return Bounds.of(repeat.count()).times(of(repeat.body()));
  }

  @Override
  public Bounds forLoop(Statement.For loop) {
    Range from = loop.from().range();
    Range to = loop.to().range();
    return new Bounds(
            (double) Statement.For.leastPasses(from, to),
            (double) Statement.For.mostPasses(from, to))
        .times(of(loop.body()));
  }

  /** Every pass takes time, even if the least of each of its statements is none. */
  @Override
  public Bounds whileLoop(Statement.While loop) {
    return Bounds.of(loop.condition()).times(Bounds.of(OPEN));
  }

  @Override
  public Bounds branch(Statement.If choice) {
    Bounds condition = Bounds.of(choice.condition());
    if (condition.min() == condition.max()) {
      return of(condition.min() > 0 ? choice.then() : choice.otherwise());
    }
    return of(choice.then()).or(of(choice.otherwise()));
  }

  @Override
  public Bounds parallel(Statement.Parallel parallel) {
    return parallel.branches().stream()
        .map(this::of)
        .reduce(
            Bounds.of(0),
            (a, b) -> new Bounds(Math.max(a.min(), b.min()), Math.max(a.max(), b.max())));
  }

  private static Bounds bounded(Bounds stated, Duration.Bound bound) {
    return switch (bound) {
      case EXACT -> stated;
      case AT_MOST -> new Bounds(0, stated.max());
      case AT_LEAST -> new Bounds(stated.min(), OPEN);
      case ENDLESS -> Bounds.of(OPEN);
    };
  }

  /**
   * Steps rise with the size of the content. If that varies, its constant pieces give the least.
   */
  private Bounds steps(Duration.Phase phase) {
    Expression steps = phase.steps();
    boolean varies =
        steps.find(Expression.Measure.class).stream()
            .anyMatch(measure -> !constantPart(measure).equals(measure.content()));
    return new Bounds(
        evaluator.of(pinned(steps, Range::min)),
        varies ? OPEN : evaluator.of(pinned(steps, Range::max)));
  }

  /** The steps with constant pieces measured, and every other operand at one end of its range. */
  private static Expression pinned(Expression steps, ToIntFunction<Range> end) {
    if (steps instanceof Expression.Measure measure) {
      return new Expression.Measure(
          measure.target(), constantPart(measure), measure.vertical(), ANY);
    }
    return steps.find(Expression.Measure.class).isEmpty()
        ? new Expression.Constant(end.applyAsInt(steps.range()))
        : steps.rebuilt(ANY, operand -> pinned(operand, end));
  }

  private static Content constantPart(Expression.Measure measure) {
    Content content = measure.content();
    return new Content(
        content.face(),
        content.pieces().stream().filter(piece -> piece.find(Expression.class).isEmpty()).toList(),
        content.stacked());
  }
}
