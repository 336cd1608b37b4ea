package org.ledscript.dsl.internal.lower.animation;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.ast.Block;
import org.ledscript.dsl.internal.ast.DuringStatement;
import org.ledscript.dsl.internal.ast.ForStatement;
import org.ledscript.dsl.internal.ast.ForeverStatement;
import org.ledscript.dsl.internal.ast.PlayStatement;
import org.ledscript.dsl.internal.ast.RepeatStatement;
import org.ledscript.dsl.internal.ast.StatementNode;
import org.ledscript.dsl.internal.ast.UntilStatement;
import org.ledscript.dsl.internal.ast.WatchStatement;
import org.ledscript.dsl.internal.ast.WhileStatement;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Evaluator;
import org.ledscript.dsl.internal.lower.expr.Interval;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.dsl.internal.lower.ranges.LinearForm;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Binary;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * Lowers the statements whose block can begin again, or be abandoned. They need what holds
 * throughout: nothing of the variables that the block sets, nor of inputs if it can pause.
 */
final class LoopLowering {
  private static final Expression TRUE = new Constant(1);

  private record Site(StatementNode node, List<PlayStatement> plays) {}

  private final BlockLowering blocks;
  private final VariableWrites writes;

  /** The statements that have been found to pause. */
  private final Set<Site> pausing = new HashSet<>();

  LoopLowering(BlockLowering blocks, VariableWrites writes) {
    this.blocks = blocks;
    this.writes = writes;
  }

  Optional<Lowered> forever(ForeverStatement node, AnimationScope scope) {
    return loop(node, Optional.of(TRUE), node.getBody(), scope);
  }

  Optional<Lowered> whileLoop(WhileStatement node, AnimationScope scope) {
    Bindings draws = blocks.newBindings();
    AnimationScope head = laterPass(node, scope);
    Optional<Expression> condition =
        head.with(head.locals().binding(draws)).condition(node.getCondition());
    if (draws.isEmpty()) {
      return loop(node, condition, node.getBody(), scope);
    }
    // Each pass must draw again, so it makes the test itself, and says in a flag whether to go on.
    // That is false at every pause, so one flag serves all loops, and no 'watch' sees it change.
    Lowered body = blocks.block(node.getBody(), head.assuming(condition, true));
    return condition.map(
        test -> {
          int flag = scope.lowering().inputs().loopFlag();
          Function<Expression, Statement> set =
              value ->
                  scope.placed(new Leaf.Assign(scope.newId(), flag, Expression.ZERO, value), node);
          List<Statement> then =
              Stream.concat(body.statements().stream(), Stream.of(set.apply(TRUE))).toList();
          Statement pass =
              scope.placed(new Statement.If(scope.newId(), test, then, List.of()), node);
          Statement loop =
              new Statement.While(
                  scope.newId(),
                  new Expression.Load(flag, Expression.ZERO, Range.FLAG),
                  List.of(set.apply(Expression.ZERO), draws.around(List.of(pass), node, scope)));
          return new Lowered(
              List.of(set.apply(TRUE), scope.placed(loop, node)),
              head.assuming(test, false).facts());
        });
  }

  Lowered watch(WatchStatement node, AnimationScope scope) {
    Lowered body = blocks.block(node.getBody(), blocks.pause(scope.forgetting(writes.in(node))));
    return Lowered.one(
        new Statement.Watch(scope.newId(), body.statements()), node, scope, Facts.IMPOSSIBLE);
  }

  Optional<Lowered> during(DuringStatement node, AnimationScope scope) {
    Optional<Expression> duration = scope.duration(node.getDuration());
    Lowered body =
        blocks.block(node.getBody(), scope.assuming(duration.map(LoopLowering::isPositive), true));
    Facts after = blocks.pause(scope.forgetting(writes.in(node))).facts();
    return duration.map(
        ms ->
            Lowered.one(
                new Statement.During(scope.newId(), ms, body.statements()), node, scope, after));
  }

  Optional<Lowered> until(UntilStatement node, AnimationScope scope) {
    return throughout(
        node,
        scope,
        anyTime -> {
          Optional<Expression> condition = anyTime.standingCondition(node.getCondition());
          FlowFacts inside =
              condition
                  .map(test -> scope.flow().guardedBy(test, writes.in(node)))
                  .orElse(scope.flow().knowing(Facts.IMPOSSIBLE));
          Lowered body = blocks.block(node.getBody(), scope.with(inside));
          return condition.map(
              test -> {
                Facts after = body.after().or(anyTime.assuming(test, true).facts());
                return test.equals(Expression.ZERO) || body.statements().isEmpty()
                    ? new Lowered(body.statements(), after)
                    : Lowered.one(
                        new Statement.Until(scope.newId(), test, body.statements()),
                        node,
                        scope,
                        after);
              });
        });
  }

  Optional<Lowered> repeat(RepeatStatement node, AnimationScope scope) {
    // Only a count that is written as a constant is a mistake if it is negative.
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
    Optional<Expression> runs = count.map(LoopLowering::isPositive);
    return throughout(
        node,
        scope.assuming(runs, true),
        pass -> {
          Lowered body = blocks.block(node.getBody(), pass);
          Facts after = body.after().or(scope.assuming(runs, false).facts());
          return count.map(
              value ->
                  body.statements().isEmpty()
                      ? Lowered.nothing(after)
                      : Lowered.one(
                          new Statement.Repeat(scope.newId(), value, body.statements()),
                          node,
                          scope,
                          after));
        });
  }

  Optional<Lowered> forLoop(ForStatement node, AnimationScope scope) {
    scope.names().declare(node.getVariable());
    Evaluator evaluator = scope.evaluator();
    if (node.getTo() == null) {
      Bindings bindings = Objects.requireNonNull(scope.locals().bindings());
      Value.Items items =
          evaluator
              .value(node.getFrom(), scope)
              .map(list -> bindings.readOnce(node.getVariable(), list))
              .flatMap(list -> evaluator.lists().items(node.getFrom(), list))
              .orElse(null);
      if (items != null) {
        return count(node, Expression.ZERO, new Constant(items.size() - 1), items.item(), scope);
      }
    } else {
      Expression from = scope.whole(node.getFrom(), "a bound of 'for'").orElse(null);
      Expression to = scope.whole(node.getTo(), "a bound of 'for'").orElse(null);
      if (from != null && to != null) {
        return count(node, from, to, counter -> new Value.Number(counter, 0), scope);
      }
    }
    blocks.block(node.getBody(), laterPass(node, scope));
    return Optional.empty();
  }

  private Optional<Lowered> count(
      ForStatement node,
      Expression from,
      Expression to,
      Function<Expression, Value> item,
      AnimationScope scope) {
    Range values = Interval.of(from.range()).hull(Interval.of(to.range())).range();
    Expression.Counter counter = new Expression.Counter(blocks.newLocal(), values);
    boolean rises = scope.facts().assuming(from, Operator.LESS, to).possible();
    boolean falls = scope.facts().assuming(from, Operator.GREATER, to).possible();
    Facts first = scope.facts();
    if (rises && falls) {
      warnOfDirection(node, LinearForm.difference(to, from), scope.reporter());
    } else if (!(from instanceof Constant && to instanceof Constant)) {
      first =
          first
              .assuming(counter, Operator.GREATER_OR_EQUAL, falls ? to : from)
              .assuming(counter, Operator.LESS_OR_EQUAL, falls ? from : to);
    }
    String name = node.getTo() == null ? "" : node.getVariable().getName();
    return throughout(
        node,
        scope.knowing(first),
        pass -> {
          Bindings bindings = blocks.newBindings();
          AnimationScope named =
              bindings.name(
                  node.getVariable(),
                  node.getFrom(),
                  item.apply(counter),
                  node.getBody().getStatements(),
                  pass);
          Lowered body = blocks.block(node.getBody(), named);
          Facts after = body.after().possible() ? pass.facts() : Facts.IMPOSSIBLE;
          if (body.statements().isEmpty()) {
            return Optional.of(Lowered.nothing(after));
          }
          List<Statement> statements = body.binding(bindings, node, scope).statements();
          return Optional.of(
              Lowered.one(
                  new Statement.For(scope.newId(), counter.id(), name, from, to, statements),
                  node,
                  scope,
                  after));
        });
  }

  private static void warnOfDirection(ForStatement node, Interval distance, Reporter reporter) {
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

  private Optional<Lowered> loop(
      StatementNode node, Optional<Expression> condition, Block block, AnimationScope scope) {
    AnimationScope head = laterPass(node, scope);
    AnimationScope pass = head.assuming(condition, true);
    Lowered body = blocks.block(block, pass);
    return condition.map(
        test ->
            pass.reachable()
                ? Lowered.one(
                    new Statement.While(scope.newId(), test, body.statements()),
                    node,
                    scope,
                    head.assuming(test, false).facts())
                : Lowered.nothing(scope.facts()));
  }

  private AnimationScope laterPass(StatementNode node, AnimationScope scope) {
    return scope.forgetting(writes.in(node)).later();
  }

  /**
   * Lowers with what holds throughout the statement. Whether it can pause shows only once it is
   * lowered, so it is first tried as if it could not, where that makes a difference.
   */
  private Optional<Lowered> throughout(
      StatementNode node,
      AnimationScope scope,
      Function<AnimationScope, Optional<Lowered>> lowering) {
    AnimationScope instant = scope.forgetting(writes.in(node));
    AnimationScope later = instant.later();
    Site site = new Site(node, scope.locals().plays());
    if (!pausing.contains(site) && !later.facts().equals(instant.facts())) {
      BlockLowering.Checkpoint attempt = blocks.checkpoint(scope);
      int before = blocks.pauses();
      Optional<Lowered> lowered = lowering.apply(instant);
      if (blocks.pauses() == before || scope.lowering().budget().isSpent()) {
        return lowered;
      }
      pausing.add(site);
      attempt.undo();
    }
    return lowering.apply(later);
  }

  private static Expression isPositive(Expression amount) {
    return new Binary(Operator.GREATER, amount, Expression.ZERO, Range.FLAG);
  }
}
