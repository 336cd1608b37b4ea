package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Block;
import org.ledscript.dsl.internal.ast.ForStatement;
import org.ledscript.dsl.internal.ast.ForeverStatement;
import org.ledscript.dsl.internal.ast.IfStatement;
import org.ledscript.dsl.internal.ast.LoopVariable;
import org.ledscript.dsl.internal.ast.OnStatement;
import org.ledscript.dsl.internal.ast.ParallelStatement;
import org.ledscript.dsl.internal.ast.PlayStatement;
import org.ledscript.dsl.internal.ast.RepeatStatement;
import org.ledscript.dsl.internal.ast.SignalStatement;
import org.ledscript.dsl.internal.ast.StatementNode;
import org.ledscript.dsl.internal.ast.UntilStatement;
import org.ledscript.dsl.internal.ast.WaitStatement;
import org.ledscript.dsl.internal.ast.WhileStatement;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Interval;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.dsl.internal.lower.ranges.LinearForm;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * Lowers blocks and the statements that steer them, and carries what is known from each statement
 * to the next. Code that cannot run is checked, and left out.
 */
final class BlockLowering {
  /** Statements, and what holds after them: nothing can if they never end. */
  private record Lowered(List<Statement> statements, Facts after) {}

  private record Summary(boolean ends, boolean pauses) {}

  private static final Expression FALSE = new Constant(0);
  private static final Expression TRUE = new Constant(1);

  private final PlayGraph plays;
  private final Map<String, Integer> signals;
  private final SignalPauses signalPauses;

  /** The animations that were lowered whole. */
  private final Map<AnimationDeclaration, Summary> animations = new HashMap<>();

  /** The loops and {@code until}s that have been found to pause. */
  private final Set<StatementNode> pausing = new HashSet<>();

  /** Rises with each statement lowered that can pause. */
  private int pauses;

  private int loops;
  private boolean whole;

  BlockLowering(PlayGraph plays, Map<String, Integer> signals, SignalPauses signalPauses) {
    this.signalPauses = signalPauses;
    this.plays = plays;
    this.signals = signals;
  }

  /** Empty if it has an error, or plays one that has. */
  Optional<List<Statement>> animation(AnimationDeclaration animation, AnimationScope scope) {
    whole = plays.isSound(animation);
    int before = pauses;
    Lowered body = block(animation.getBody(), scope);
    if (!whole) {
      return Optional.empty();
    }
    animations.put(animation, new Summary(body.after.possible(), pauses > before));
    return Optional.of(body.statements);
  }

  private Lowered block(Block block, AnimationScope start) {
    List<Statement> statements = new ArrayList<>();
    Facts facts = start.facts();
    boolean warned = !start.reachable();
    for (StatementNode node : block.getStatements()) {
      if (facts.possible()) {
        Lowered lowered = statement(node, start.knowing(facts));
        statements.addAll(lowered.statements);
        facts = lowered.after;
      } else {
        if (!warned) {
          warnUnreachable(node, start);
        }
        warned = true;
        // Unlike a branch that its condition rules out, this is meant to run.
        statement(node, start.later());
      }
    }
    return new Lowered(List.copyOf(statements), facts);
  }

  private static void warnUnreachable(StatementNode node, AnimationScope scope) {
    scope
        .reporter()
        .report(
            DiagnosticId.UNREACHABLE,
            scope.reporter().origin(node).span(),
            "this can never run, because the statement before it never ends",
            "remove it, or put what never ends in an 'until' block");
  }

  private Lowered statement(StatementNode node, AnimationScope scope) {
    Optional<Lowered> lowered;
    if (node instanceof IfStatement choice) {
      lowered = choice(choice, scope);
    } else if (node instanceof ForeverStatement loop) {
      lowered = loop(node, Optional.of(TRUE), loop.getBody(), scope);
    } else if (node instanceof WhileStatement loop) {
      lowered = loop(node, scope.later().condition(loop.getCondition()), loop.getBody(), scope);
    } else if (node instanceof RepeatStatement repeat) {
      lowered = atAnyTime(node, scope, anyTime -> repeat(repeat, scope, anyTime));
    } else if (node instanceof ForStatement loop) {
      lowered = atAnyTime(node, scope, anyTime -> count(loop, scope, anyTime));
    } else if (node instanceof UntilStatement until) {
      lowered = atAnyTime(node, scope, anyTime -> until(until, scope, anyTime));
    } else if (node instanceof ParallelStatement parallel) {
      lowered = Optional.of(parallel(parallel, scope));
    } else if (node instanceof OnStatement on) {
      lowered =
          AnimationScope.on(scope.parts(), on, Literals.ON_STATEMENT__TARGET)
              .map(other -> block(on.getBody(), scope.onTargetOf(other)));
    } else if (node instanceof PlayStatement play) {
      lowered = play(play, scope);
    } else {
      lowered =
          leaves(node, scope).map(statements -> new Lowered(statements, after(statements, scope)));
    }
    whole &= lowered.isPresent();
    return lowered.orElseGet(() -> new Lowered(List.of(), scope.facts()));
  }

  private Optional<List<Statement>> leaves(StatementNode node, AnimationScope scope) {
    Optional<Statement> leaf;
    if (node instanceof WaitStatement wait) {
      leaf =
          wait.getCondition() == null
              ? scope.duration(wait.getDuration()).map(ms -> new Leaf.Wait(scope.newId(), ms))
              : scope
                  .later()
                  .condition(wait.getCondition())
                  .map(test -> new Leaf.WaitUntil(scope.newId(), test));
    } else if (node instanceof SignalStatement signal) {
      int index = Objects.requireNonNull(signals.get(signal.getSignal()));
      leaf = Optional.of(new Leaf.Signal(scope.newId(), index, signalPauses.pauses(signal, scope)));
    } else {
      return LeafLowering.lower(node, scope);
    }
    return leaf.map(statement -> List.of(scope.placed(statement, node)));
  }

  /** What holds after leaves, or after a tree of {@code if}s that picks among them. */
  private Facts after(List<Statement> statements, AnimationScope scope) {
    if (!canPause(statements)) {
      return scope.facts();
    }
    pauses++;
    return statements.get(0) instanceof Leaf.WaitUntil wait && wait.condition().equals(FALSE)
        ? Facts.IMPOSSIBLE
        : scope.later().facts();
  }

  private static boolean canPause(List<Statement> statements) {
    return statements.stream()
        .anyMatch(
            statement ->
                statement instanceof Leaf leaf
                    ? leaf.pauses()
                    : statement.blocks().stream().anyMatch(BlockLowering::canPause));
  }

  /**
   * Lowers a statement that needs to know what holds throughout it. Whether it can pause shows only
   * once it is lowered, so that is tried without first, if it makes a difference.
   */
  private Optional<Lowered> atAnyTime(
      StatementNode node,
      AnimationScope scope,
      Function<AnimationScope, Optional<Lowered>> lowering) {
    AnimationScope later = scope.later();
    if (!pausing.contains(node) && !later.facts().equals(scope.facts())) {
      Reporter.Mark mark = scope.reporter().mark();
      Runnable refund = scope.parts().budget().checkpoint();
      int pausesBefore = pauses;
      int loopsBefore = loops;
      Optional<Lowered> instant = lowering.apply(scope);
      if (pauses == pausesBefore) {
        return instant;
      }
      pausing.add(node);
      scope.reporter().retract(mark);
      refund.run();
      loops = loopsBefore;
    }
    return lowering.apply(later);
  }

  private Optional<Lowered> choice(IfStatement node, AnimationScope scope) {
    Optional<Expression> condition = scope.condition(node.getCondition());
    AnimationScope yes = assuming(scope, condition, true);
    AnimationScope no = assuming(scope, condition, false);
    Lowered then = block(node.getThen(), yes);
    Lowered otherwise = new Lowered(List.of(), no.facts());
    if (node.getOtherwise() != null) {
      otherwise = block(node.getOtherwise(), no);
    } else if (node.getElseIf() != null) {
      otherwise = statement(node.getElseIf(), no);
    }
    if (condition.isEmpty()) {
      return Optional.empty();
    } else if (!yes.reachable() || !no.reachable()) {
      return Optional.of(yes.reachable() ? then : otherwise);
    }
    return Optional.of(
        one(
            new Statement.If(scope.newId(), condition.get(), then.statements, otherwise.statements),
            node,
            scope,
            then.after.or(otherwise.after)));
  }

  private Optional<Lowered> loop(
      StatementNode node, Optional<Expression> condition, Block block, AnimationScope scope) {
    AnimationScope pass = assuming(scope.later(), condition, true);
    Lowered body = block(block, pass);
    return condition.map(
        test ->
            pass.reachable()
                ? one(
                    new Statement.While(scope.newId(), test, body.statements),
                    node,
                    scope,
                    scope.later().assuming(test, false).facts())
                : new Lowered(List.of(), scope.facts()));
  }

  private Optional<Lowered> repeat(
      RepeatStatement node, AnimationScope scope, AnimationScope anyTime) {
    Optional<Expression> count =
        scope
            .whole(node.getCount(), "the count")
            .flatMap(
                value ->
                    value instanceof Constant
                        ? scope
                            .evaluator()
                            .whole(node.getCount(), scope, 0, Integer.MAX_VALUE, "the count")
                        : Optional.of(value));
    Optional<Expression> runs =
        count.map(
            value -> new Expression.Binary(Operator.GREATER, value, new Constant(0), Range.FLAG));
    AnimationScope first = assuming(scope, runs, true);
    Lowered body = block(node.getBody(), anyTime == scope ? first : first.later());
    Facts after = body.after.or(assuming(scope, runs, false).facts());
    return count.map(
        value ->
            body.statements.isEmpty()
                ? new Lowered(List.of(), after)
                : one(
                    new Statement.Repeat(scope.newId(), value, body.statements),
                    node,
                    scope,
                    after));
  }

  private Optional<Lowered> count(ForStatement node, AnimationScope scope, AnimationScope pass) {
    LoopVariable variable = node.getVariable();
    scope.names().declare(variable);
    Expression from = scope.whole(node.getFrom(), "a bound of 'for'").orElse(null);
    Expression to = scope.whole(node.getTo(), "a bound of 'for'").orElse(null);

    if (from == null || to == null) {
      block(node.getBody(), pass);
      return Optional.empty();
    }
    warnOfDirection(node, from, to, scope);
    int id = loops++;
    Range values = Interval.of(from.range()).hull(Interval.of(to.range())).range();
    Lowered body =
        block(node.getBody(), pass.counting(variable, new Expression.Counter(id, values)));
    Facts after = body.after.possible() ? pass.facts() : Facts.IMPOSSIBLE;
    return Optional.of(
        body.statements.isEmpty()
            ? new Lowered(List.of(), after)
            : one(
                new Statement.For(scope.newId(), id, variable.getName(), from, to, body.statements),
                node,
                scope,
                after));
  }

  private static void warnOfDirection(
      ForStatement node, Expression from, Expression to, AnimationScope scope) {
    Interval distance = LinearForm.difference(to, from);
    if (distance.min() < 0
        && distance.max() > 0
        && scope.facts().assuming(from, Operator.LESS, to).possible()
        && scope.facts().assuming(from, Operator.GREATER, to).possible()) {
      Reporter reporter = scope.reporter();
      String first = reporter.origin(node.getFrom()).text();
      String last = reporter.origin(node.getTo()).text();
      boolean up = distance.max() >= -distance.min();
      reporter.report(
          DiagnosticId.LOOP_DIRECTION,
          reporter.origin(node).span(),
          "this counts up or down, as the values decide: when %s is %s %s it still runs, counting %s"
              .formatted(last, up ? "below" : "above", first, up ? "down" : "up"),
          "to skip it then, put it in 'if %s %s %s { }'".formatted(last, up ? ">=" : "<=", first));
    }
  }

  private Optional<Lowered> until(
      UntilStatement node, AnimationScope scope, AnimationScope anyTime) {
    Optional<Expression> condition = anyTime.condition(node.getCondition());
    Lowered body =
        block(
            node.getBody(),
            condition.map(scope::guardedBy).orElse(scope.knowing(Facts.IMPOSSIBLE)));
    return condition.map(
        test -> {
          Facts after = body.after.or(anyTime.assuming(test, true).facts());
          return test.equals(FALSE) || body.statements.isEmpty()
              ? new Lowered(body.statements, after)
              : one(new Statement.Until(scope.newId(), test, body.statements), node, scope, after);
        });
  }

  private Lowered parallel(ParallelStatement node, AnimationScope scope) {
    List<List<Statement>> branches = new ArrayList<>();
    int before = pauses;
    boolean ends = true;
    for (StatementNode statement : node.getBody().getStatements()) {
      Lowered branch = statement(statement, scope);
      ends &= branch.after.possible();
      if (!branch.statements.isEmpty()) {
        branches.add(branch.statements);
      }
    }
    Facts after = ends ? (pauses > before ? scope.later() : scope).facts() : Facts.IMPOSSIBLE;
    return branches.size() > 1
        ? one(new Statement.Parallel(scope.newId(), List.copyOf(branches)), node, scope, after)
        : new Lowered(branches.isEmpty() ? List.of() : branches.get(0), after);
  }

  private Optional<Lowered> play(PlayStatement node, AnimationScope scope) {
    AnimationDeclaration animation = plays.animation(node).orElse(null);
    Summary summary = animations.get(animation);
    if (animation == null || summary == null) {
      return Optional.empty();
    }
    pauses += summary.pauses ? 1 : 0;
    Facts after = (summary.pauses ? scope.later() : scope).facts();
    Statement play = new Statement.Play(scope.newId(), scope.parts().indexOf(animation));
    return Optional.of(one(play, node, scope, summary.ends ? after : Facts.IMPOSSIBLE));
  }

  /** Behind a condition with an error nothing is known, so no range is held against the code. */
  private static AnimationScope assuming(
      AnimationScope scope, Optional<Expression> condition, boolean truth) {
    return condition
        .map(test -> scope.assuming(test, truth))
        .orElse(scope.knowing(Facts.IMPOSSIBLE));
  }

  private static Lowered one(
      Statement statement, StatementNode node, AnimationScope scope, Facts after) {
    return new Lowered(List.of(scope.placed(statement, node)), after);
  }
}
