package org.ledscript.dsl.internal.analysis.flow;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Interval;
import org.ledscript.dsl.internal.lower.ranges.LinearForm;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** Makes sure that the player always hands control back, and soon. */
final class ProgressCheck {
  private static final long MOST_STATEMENTS = 1_000_000;
  private static final long MOST_TRACKS = 1024;

  private final Program program;
  private final ZeroTimePaths shortcuts;
  private final StatementReporter places;
  private final Map<Animation, Workload> ofAnimation = new IdentityHashMap<>();
  private boolean exceeded;

  ProgressCheck(Program program, ZeroTimePaths shortcuts, StatementReporter places) {
    this.program = program;
    this.shortcuts = shortcuts;
    this.places = places;
  }

  /** Call it for an animation only after those that it plays. False once a limit is exceeded. */
  boolean check(Animation animation) {
    ofAnimation.put(animation, of(animation.body()));
    return !exceeded;
  }

  private Workload of(List<Statement> block) {
    Workload sum = Workload.NOTHING;
    for (Statement statement : block) {
      sum = limited(sum.then(limited(of(statement), statement)), statement);
    }
    return shortcuts.canTakeNoTime(block) ? sum : sum.takingTime();
  }

  private Workload of(Statement statement) {
    if (statement instanceof Statement.If choice) {
      return Workload.ONE.then(of(choice.then()).or(of(choice.otherwise())));
    } else if (statement instanceof Statement.Until until) {
      Workload body = of(until.body());
      return body.withTracks(body.tracks() + 1).or(Workload.ONE);
    } else if (statement instanceof Statement.Compound loop) {
      return loop(loop);
    } else if (statement instanceof Statement.Parallel parallel) {
      return parallel.branches().stream()
          .map(this::of)
          .map(branch -> branch.withTracks(Math.max(1, branch.tracks())))
          .reduce(Workload.ONE, Workload::beside);
    } else if (statement instanceof Statement.Play play) {
      return Workload.ONE.then(
          ofAnimation.getOrDefault(program.animations().get(play.animation()), Workload.NOTHING));
    }
    return shortcuts.canTakeNoTime(statement) ? Workload.ONE : Workload.ONE.takingTime();
  }

  private Workload loop(Statement.Compound loop) {
    Workload pass = of(loop.body());
    boolean spins = shortcuts.canSpin(loop);
    if (spins && loop instanceof Statement.While) {
      places.report(
          DiagnosticId.LOOP_WITHOUT_WAIT,
          loop,
          "a pass of this loop can take 0 ms, so the player would never hand control back",
          remedy(loop.body()));
    }
    long passes = mostPasses(loop);
    if (spins && !(loop instanceof Statement.While)) {
      return pass.or(Workload.ONE).times(passes);
    }
    // At most one pass takes no time, between the end of one and the start of another.
    Workload several =
        passes == 1 ? pass : pass.then(pass.takingTime()).or(pass.takingTime().then(pass));
    return several.or(Workload.ONE).or(pass);
  }

  private static long mostPasses(Statement.Compound loop) {
    if (loop instanceof Statement.For counted) {
      Interval distance = LinearForm.difference(counted.to(), counted.from());
      return 1 + Math.max(0, Math.max(distance.max(), -distance.min()));
    }
    return loop instanceof Statement.Repeat repeat
        ? Math.max(1, repeat.count().range().max())
        : Long.MAX_VALUE;
  }

  private static String remedy(List<Statement> body) {
    if (body.stream().anyMatch(Statement.Until.class::isInstance)) {
      return "an 'until' takes no time if its condition holds already, so add a 'wait' for that case";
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
      places.report(
          DiagnosticId.LIMIT_EXCEEDED,
          place,
          String.format(
              Locale.ROOT,
              "this can run %,d statements at one instant, and the limit is %,d",
              load.peak(),
              MOST_STATEMENTS),
          "put a 'wait' between them, or repeat less often");
    } else if (load.tracks() > MOST_TRACKS) {
      places.report(
          DiagnosticId.LIMIT_EXCEEDED,
          place,
          String.format(
              Locale.ROOT,
              "this runs %,d branches and 'until' blocks at once, and the limit is %,d",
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
