package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Block;
import org.ledscript.dsl.internal.ast.DuringStatement;
import org.ledscript.dsl.internal.ast.ForStatement;
import org.ledscript.dsl.internal.ast.ForeverStatement;
import org.ledscript.dsl.internal.ast.IfStatement;
import org.ledscript.dsl.internal.ast.LetStatement;
import org.ledscript.dsl.internal.ast.OnStatement;
import org.ledscript.dsl.internal.ast.ParallelStatement;
import org.ledscript.dsl.internal.ast.PlayStatement;
import org.ledscript.dsl.internal.ast.RepeatStatement;
import org.ledscript.dsl.internal.ast.SetStatement;
import org.ledscript.dsl.internal.ast.SignalStatement;
import org.ledscript.dsl.internal.ast.StatementNode;
import org.ledscript.dsl.internal.ast.UntilStatement;
import org.ledscript.dsl.internal.ast.WaitStatement;
import org.ledscript.dsl.internal.ast.WatchStatement;
import org.ledscript.dsl.internal.ast.WhileStatement;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Duration;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * Lowers blocks and the statements that control them, and carries what is known from each statement
 * to the next. Code that cannot run is checked, and left out.
 */
final class BlockLowering {
  /** A point to go back to. */
  interface Checkpoint {
    /** Undoes all lowering since then, and gives what that reported. */
    List<Diagnostic> undo();
  }

  /** A run of {@code let}s, and the statements before it. */
  private record OpenLet(
      StatementNode node, AnimationScope scope, Bindings bindings, List<Statement> before) {}

  private final Map<String, Integer> signals;
  private final SignalPauses signalPauses;
  private final VariableWrites writes;
  private final LoopLowering loops;
  private final PlayLowering plays;

  /** Rises with each statement lowered that can pause. */
  private int pauses;

  /** Rises with each statement that is left out for an error. */
  private int failures;

  private int locals;

  BlockLowering(
      LoweringContext lowering,
      PlayGraph graph,
      Map<String, Integer> signals,
      SignalPauses signalPauses) {
    this.signals = signals;
    this.signalPauses = signalPauses;
    this.writes = new VariableWrites(lowering, graph);
    this.loops = new LoopLowering(this, writes);
    this.plays = new PlayLowering(this, graph, writes);
  }

  /** Empty if it has an error, or plays one that has. */
  Optional<List<Statement>> animation(AnimationDeclaration animation, AnimationScope scope) {
    return plays.animation(animation, scope);
  }

  int pauses() {
    return pauses;
  }

  int failures() {
    return failures;
  }

  /** Notes a pause, and gives the place after it. */
  AnimationScope pause(AnimationScope scope) {
    pauses++;
    return scope.later();
  }

  int newLocal() {
    return locals++;
  }

  Bindings newBindings() {
    return new Bindings(this::newLocal);
  }

  Checkpoint checkpoint(AnimationScope scope) {
    Reporter.Mark mark = scope.reporter().mark();
    Runnable refund = scope.lowering().budget().checkpoint();
    int pausesNow = pauses;
    int failuresNow = failures;
    return () -> {
      refund.run();
      pauses = pausesNow;
      failures = failuresNow;
      return scope.reporter().retract(mark);
    };
  }

  Lowered block(Block block, AnimationScope start) {
    List<StatementNode> nodes = block.getStatements();
    Deque<OpenLet> lets = new ArrayDeque<>();
    List<Statement> statements = new ArrayList<>();
    AnimationScope scope = start;
    int next = 0;
    for (; next < nodes.size() && scope.reachable(); next++) {
      StatementNode node = nodes.get(next);
      if (node instanceof LetStatement let) {
        if (lets.isEmpty() || !statements.isEmpty()) {
          lets.push(new OpenLet(let, scope, newBindings(), statements));
          statements = new ArrayList<>();
        }
        scope = let(let, lets.element().bindings, nodes.subList(next + 1, nodes.size()), scope);
      } else {
        Lowered lowered = statement(node, scope);
        statements.addAll(lowered.statements());
        scope = scope.knowing(lowered.after());
      }
    }
    if (next < nodes.size()) {
      // Unlike a branch that its condition rules out, what follows an endless loop is meant to run.
      checkUnreachable(
          nodes.subList(next, nodes.size()),
          scope.with(start.later().forgetting(writes.in(block)).flow()));
    }
    Lowered rest = new Lowered(List.copyOf(statements), scope.facts());
    for (OpenLet let : lets) {
      let.before.addAll(rest.binding(let.bindings, let.node, let.scope).statements());
      rest = new Lowered(List.copyOf(let.before), scope.facts());
    }
    return rest;
  }

  private void checkUnreachable(List<StatementNode> nodes, AnimationScope start) {
    if (start.reachable()) {
      start
          .reporter()
          .report(
              DiagnosticId.UNREACHABLE,
              start.reporter().origin(nodes.get(0)).span(),
              "this can never run, because the statement before it never ends",
              "remove it, or put what never ends in an 'until' or 'during' block");
    }
    AnimationScope scope = start;
    for (StatementNode node : nodes) {
      if (node instanceof LetStatement let) {
        scope = let(let, newBindings(), List.of(), scope);
      } else {
        statement(node, scope);
      }
    }
  }

  private AnimationScope let(
      LetStatement let, Bindings bindings, List<StatementNode> readers, AnimationScope scope) {
    scope.names().declare(let.getVariable());
    return scope
        .evaluator()
        .value(let.getValue(), scope.with(scope.locals().binding(bindings)))
        .map(value -> bindings.name(let.getVariable(), let.getValue(), value, readers, scope))
        .orElse(scope);
  }

  private Lowered statement(StatementNode node, AnimationScope outer) {
    Bindings bindings = newBindings();
    AnimationScope scope = outer.with(outer.locals().binding(bindings));
    Optional<Lowered> lowered = Optional.empty();
    if (scope.locals().plays().isEmpty() || scope.lowering().budget().takeExpansion(node)) {
      lowered = dispatch(node, scope);
    }
    failures += lowered.isEmpty() ? 1 : 0;
    return lowered
        .map(whole -> whole.binding(bindings, node, scope))
        .orElseGet(() -> Lowered.nothing(scope.forgetting(writes.in(node)).facts()));
  }

  private Optional<Lowered> dispatch(StatementNode node, AnimationScope scope) {
    if (node instanceof IfStatement choice) {
      return choice(choice, scope);
    } else if (node instanceof ForeverStatement loop) {
      return loops.forever(loop, scope);
    } else if (node instanceof WhileStatement loop) {
      return loops.whileLoop(loop, scope);
    } else if (node instanceof RepeatStatement repeat) {
      return loops.repeat(repeat, scope);
    } else if (node instanceof ForStatement loop) {
      return loops.forLoop(loop, scope);
    } else if (node instanceof UntilStatement until) {
      return loops.until(until, scope);
    } else if (node instanceof WatchStatement watch) {
      return Optional.of(loops.watch(watch, scope));
    } else if (node instanceof DuringStatement during) {
      return loops.during(during, scope);
    } else if (node instanceof ParallelStatement parallel) {
      return Optional.of(parallel(parallel, scope));
    } else if (node instanceof OnStatement on) {
      return scope.on(on, Literals.ON_STATEMENT__TARGET).map(other -> block(on.getBody(), other));
    } else if (node instanceof PlayStatement play) {
      return plays.play(play, scope);
    } else if (node instanceof SetStatement set) {
      return Assignments.lower(set, scope);
    } else if (node instanceof LetStatement) {
      return scope.refuse(
          DiagnosticId.WRONG_TYPE,
          node,
          "each statement of a 'parallel' is a branch of its own, so this name would end at once",
          "put it before the 'parallel', or inside a branch");
    }
    return leaves(node, scope).map(statements -> new Lowered(statements, after(statements, scope)));
  }

  private Optional<List<Statement>> leaves(StatementNode node, AnimationScope scope) {
    Optional<Statement> leaf;
    if (node instanceof WaitStatement wait) {
      leaf =
          wait.getCondition() == null
              ? scope.duration(wait.getDuration()).map(ms -> new Leaf.Wait(scope.newId(), ms))
              : scope
                  .later()
                  .standingCondition(wait.getCondition())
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
    for (Statement statement : Program.within(statements)) {
      if (statement instanceof Leaf leaf && leaf.pauses()) {
        Facts later = pause(scope).facts();
        boolean endless =
            leaf.duration().bound() == Duration.Bound.ENDLESS
                || (leaf instanceof Leaf.WaitUntil wait
                    && wait.condition().equals(Expression.ZERO));
        return endless ? Facts.IMPOSSIBLE : later;
      }
    }
    return scope.facts();
  }

  private Optional<Lowered> choice(IfStatement node, AnimationScope scope) {
    Optional<Expression> condition = scope.condition(node.getCondition());
    AnimationScope yes = scope.assuming(condition, true);
    AnimationScope no = scope.assuming(condition, false);
    Lowered then = block(node.getThen(), yes);
    Lowered otherwise = Lowered.nothing(no.facts());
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
    Statement choice =
        new Statement.If(scope.newId(), condition.get(), then.statements(), otherwise.statements());
    return Optional.of(Lowered.one(choice, node, scope, then.after().or(otherwise.after())));
  }

  private Lowered parallel(ParallelStatement node, AnimationScope scope) {
    List<List<Statement>> branches = new ArrayList<>();
    List<BitSet> others = writes.beside(node);
    AnimationScope start = scope;
    int before = pauses;
    boolean ends = true;
    for (int i = 0; i < others.size(); i++) {
      StatementNode statement = node.getBody().getStatements().get(i);
      Lowered branch = statement(statement, start.with(start.flow().sharing(others.get(i))));
      start = start.forgetting(writes.in(statement));
      ends &= branch.after().possible();
      if (!branch.statements().isEmpty()) {
        branches.add(branch.statements());
      }
    }
    Facts after = ends ? (pauses > before ? start.later() : start).facts() : Facts.IMPOSSIBLE;
    return branches.size() > 1
        ? Lowered.one(
            new Statement.Parallel(scope.newId(), List.copyOf(branches)), node, scope, after)
        : new Lowered(branches.isEmpty() ? List.of() : branches.get(0), after);
  }
}
