package org.ledscript.dsl.ide.internal.features.hover;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;
import org.ledscript.runtime.internal.player.draw.Strip;

/** How long lowered statements take, for any values of the inputs. */
final class Timing {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final int TOP_LEVEL = 15;

  /** Bounds on a time in milliseconds, or on a count. Either may be infinite. */
  private record Bounds(double min, double max) {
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

    Bounds times(Bounds other) {
      return new Bounds(product(min, other.min), product(max, other.max));
    }

    private static double product(double a, double b) {
      return a == 0 || b == 0 ? 0 : a * b;
    }
  }

  private record Steps(Bounds count, Expression every) {}

  private final Program program;
  private final Map<Integer, Bounds> animations = new HashMap<>();

  Timing(Program program) {
    this.program = program;
  }

  /** A sentence on statements that run one after the other. */
  String describe(List<Statement> block) {
    Bounds time = of(block);
    if (time.min() == OPEN) {
      return "Never ends.";
    }
    if (time.max() == 0) {
      return "Takes no time.";
    }
    if (time.min() == 0 && time.max() == OPEN) {
      return "Takes as long as the inputs decide.";
    }
    String steps =
        steps(block.get(0))
            .filter(unused -> block.size() == 1)
            .map(
                each ->
                    ": "
                        + words(each.count(), count -> Long.toString((long) count))
                        + " steps of "
                        + words(Bounds.of(each.every()), Timing::duration))
            .orElse("");
    return "Takes " + words(time, Timing::duration) + steps + ".";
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
      sum = sum.plus(of(statement));
    }
    return sum;
  }

  private Bounds of(Statement statement) {
    if (statement instanceof Statement.Compound compound) {
      return passes(compound).times(of(compound.body()));
    } else if (statement instanceof Statement.If choice) {
      return either(choice);
    } else if (statement instanceof Statement.Parallel parallel) {
      return parallel.branches().stream()
          .map(this::of)
          .reduce(
              Bounds.of(0),
              (a, b) -> new Bounds(Math.max(a.min(), b.min()), Math.max(a.max(), b.max())));
    } else if (statement instanceof Statement.Play play) {
      return played(play.animation());
    } else if (statement instanceof Leaf.Wait wait) {
      return Bounds.of(wait.ms());
    } else if (statement instanceof Drawing.Blink blink) {
      return Bounds.of(blink.ms());
    } else if (statement instanceof Leaf.LampTest test) {
      return Bounds.of(test.ms());
    } else if (statement instanceof Leaf.WaitUntil) {
      return new Bounds(1, OPEN);
    } else if (statement instanceof Drawing.Frames frames) {
      return frames.delays().stream().map(Bounds::of).reduce(Bounds.of(0), Bounds::plus);
    }
    return steps(statement)
        .map(steps -> steps.count().times(Bounds.of(steps.every())))
        .orElse(Bounds.of(0));
  }

  private Bounds played(int animation) {
    Bounds time = animations.get(animation);
    if (time == null) {
      time = of(program.animations().get(animation).body());
      animations.put(animation, time);
    }
    return time;
  }

  private Bounds either(Statement.If choice) {
    Bounds condition = Bounds.of(choice.condition());
    if (condition.min() == condition.max()) {
      return of(condition.min() > 0 ? choice.then() : choice.otherwise());
    }
    Bounds then = of(choice.then());
    Bounds otherwise = of(choice.otherwise());
    return new Bounds(Math.min(then.min(), otherwise.min()), Math.max(then.max(), otherwise.max()));
  }

  private static Bounds passes(Statement.Compound statement) {
    if (statement instanceof Statement.Repeat repeat) {
      return Bounds.of(repeat.count());
    } else if (statement instanceof Statement.While loop) {
      return Bounds.of(loop.condition()).times(Bounds.of(OPEN));
    } else if (statement instanceof Statement.For loop) {
      double up = (double) loop.to().range().max() - loop.from().range().min();
      double down = (double) loop.from().range().max() - loop.to().range().min();
      return new Bounds(1 + Math.max(0, -Math.min(up, down)), 1 + Math.max(up, down));
    }
    return new Bounds(0, 1);
  }

  private Optional<Steps> steps(Statement statement) {
    if (statement instanceof Drawing.Transition change) {
      return Optional.of(
          new Steps(Bounds.of(change.effect().steps(change.target())), change.every()));
    } else if (statement instanceof Leaf.FadeTo fade) {
      Bounds level = Bounds.of(fade.level());
      return Optional.of(
          new Steps(new Bounds(0, Math.max(level.max(), TOP_LEVEL - level.min())), fade.every()));
    } else if (statement instanceof Drawing.Scroll scroll) {
      return Optional.of(new Steps(scrollSteps(scroll), scroll.every()));
    }
    return Optional.empty();
  }

  /** Exact for constant content. Otherwise its constant pieces give the least. */
  private Bounds scrollSteps(Drawing.Scroll scroll) {
    List<Piece> constant = scroll.content().pieces().stream().filter(Timing::isConstant).toList();
    Strip strip =
        Strip.of(
            new Content(scroll.content().face(), constant),
            scroll.target().kind(),
            new ExpressionEvaluator(new InputState(program.inputs())));
    int steps =
        scroll.direction().span(scroll.target())
            + (scroll.direction().dx() != 0 ? strip.width() : strip.height());
    return new Bounds(steps, constant.size() == scroll.content().pieces().size() ? steps : OPEN);
  }

  private static boolean isConstant(Piece piece) {
    return piece instanceof Piece.Blank blank
        ? isConstant(blank.piece())
        : !(piece instanceof Piece.Number || piece instanceof Piece.TextInput);
  }
}
