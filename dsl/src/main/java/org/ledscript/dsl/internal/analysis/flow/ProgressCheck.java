package org.ledscript.dsl.internal.analysis.flow;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Interval;
import org.ledscript.dsl.internal.lower.ranges.LinearForm;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** Makes sure that the player always hands control back, and soon. */
final class ProgressCheck implements Statement.Visitor<Workload> {
  private static final long MOST_STATEMENTS = 1_000_000;
  private static final long MOST_TRACKS = 1024;

  private final Program program;
  private final ZeroTimePaths paths;
  private final FlowChecks checks;
  private final Map<Animation, Workload> ofAnimation = new IdentityHashMap<>();
  private boolean exceeded;

  ProgressCheck(Program program, ZeroTimePaths paths, FlowChecks checks) {
    this.program = program;
    this.paths = paths;
    this.checks = checks;
  }

  /** False if a limit is exceeded. */
  boolean check() {
    program.animations().forEach(this::of);
    return !exceeded;
  }

  @Override
  public Workload leaf(Leaf leaf) {
    return paths.leaf(leaf).isEmpty() ? Workload.ONE.takingTime() : Workload.ONE;
  }

  @Override
  public Workload play(Statement.Play play) {
    return Workload.ONE.then(of(program.animations().get(play.animation())));
  }

  @Override
  public Workload until(Statement.Until until) {
    return abandonable(until);
  }

  @Override
  public Workload repeat(Statement.Repeat repeat) {
    return passes(repeat, Math.max(1, repeat.count().range().max()), paths.canRecur(repeat.body()));
  }

  @Override
  public Workload forLoop(Statement.For loop) {
    Interval distance = LinearForm.difference(loop.to(), loop.from());
    long most = 1 + Math.max(0, Math.max(distance.max(), -distance.min()));
    return passes(loop, most, paths.canTakeNoTime(loop.body()));
  }

  @Override
  public Workload whileLoop(Statement.While loop) {
    if (paths.canSpin(loop)) {
      checks.report(
          DiagnosticId.LOOP_WITHOUT_WAIT,
          loop,
          "a pass of this loop can take 0 ms, so the player would never hand control back",
          remedy(loop));
    }
    return passes(loop, Long.MAX_VALUE, false);
  }

  @Override
  public Workload watch(Statement.Watch watch) {
    return passes(watch, Long.MAX_VALUE, false).takingTime();
  }

  @Override
  public Workload during(Statement.During during) {
    return abandonable(during);
  }

  @Override
  public Workload let(Statement.Let let) {
    return Workload.ONE.then(of(let.body()));
  }

  @Override
  public Workload branch(Statement.If choice) {
    return Workload.ONE.then(of(choice.then()).or(of(choice.otherwise())));
  }

  @Override
  public Workload parallel(Statement.Parallel parallel) {
    return parallel.branches().stream()
        .map(this::of)
        .map(branch -> branch.withTracks(Math.max(1, branch.tracks())))
        .reduce(Workload.ONE, Workload::beside);
  }

  private Workload abandonable(Statement.Compound statement) {
    Workload body = of(statement.body());
    return body.withTracks(body.tracks() + 1).or(Workload.ONE);
  }

  private Workload of(Animation animation) {
    Workload load = ofAnimation.get(animation);
    if (load == null) {
      load = of(animation.body());
      ofAnimation.put(animation, load);
    }
    return load;
  }

  private Workload of(List<Statement> block) {
    Workload sum = Workload.NOTHING;
    for (Statement statement : block) {
      sum = limited(sum.then(limited(statement.accept(this), statement)), statement);
    }
    return paths.canTakeNoTime(block) ? sum : sum.takingTime();
  }

  private Workload passes(Statement.Compound loop, long most, boolean atOneInstant) {
    Workload pass = of(loop.body());
    if (atOneInstant) {
      return pass.or(Workload.ONE).times(most);
    }
    // At most one pass takes no time, between the end of one and the start of another.
    Workload several =
        most == 1 ? pass : pass.then(pass.takingTime()).or(pass.takingTime().then(pass));
    return several.or(Workload.ONE).or(pass);
  }

  private static String remedy(Statement.While loop) {
    List<Statement> body = loop.body();
    if (!loop.find(Expression.Load.class).isEmpty()) {
      return "put a 'wait' of at least 1 ms on every path through it, or count with 'for' or 'repeat'";
    }
    if (body.stream().anyMatch(Statement.Until.class::isInstance)) {
      return "an 'until' takes no time if its condition holds already, so add a 'wait' for that case";
    }
    if (Program.within(body).stream()
            .noneMatch(statement -> statement instanceof Leaf leaf && leaf.pauses())
        && loop.condition() instanceof Constant) {
      return "put a 'wait' of at least 1 ms in it, or write 'watch' to run it whenever a value changes";
    }
    return body.stream().anyMatch(Leaf.FadeTo.class::isInstance)
        ? "a 'fade' takes no time if the level is reached already, so add a 'wait'"
        : "put a 'wait' of at least 1 ms on every path through it";
  }

  /** Only the first excess is reported, since all that holds or plays it has it too. */
  private Workload limited(Workload load, Statement place) {
    if (exceeded) {
      return Workload.NOTHING;
    } else if (load.peak() > MOST_STATEMENTS) {
      checks.report(
          DiagnosticId.LIMIT_EXCEEDED,
          place,
          String.format(
              Locale.ROOT,
              "this can run %,d statements at one instant, and the limit is %,d",
              load.peak(),
              MOST_STATEMENTS),
          "put a 'wait' between them, or repeat less often");
    } else if (load.tracks() > MOST_TRACKS) {
      checks.report(
          DiagnosticId.LIMIT_EXCEEDED,
          place,
          String.format(
              Locale.ROOT,
              "this runs %,d branches, 'until' and 'during' blocks at once, and the limit is %,d",
              load.tracks(),
              MOST_TRACKS),
          "let one branch do the work of several");
    } else {
      return load;
    }
    exceeded = true;
    return Workload.NOTHING;
  }
}
