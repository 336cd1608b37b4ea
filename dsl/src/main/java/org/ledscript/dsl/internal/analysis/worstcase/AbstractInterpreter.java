package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * Follows an animation over sets of states in place of time. It meets every frame that the player
 * can show, whatever the inputs do and however late the ticks come.
 */
final class AbstractInterpreter {
  private static final long ENDLESS = Long.MAX_VALUE;

  /** What entering a block, or pairing two states, costs. */
  private static final int BLOCK_WORK = 100;

  private final AnalysisContext studio;
  private final PrecisionLevel effort;
  private final WorkBudget fuel;
  private final CaseSplitter cases;
  private final LeafTransfer actions;
  private final @Nullable PendingTraffic traffic;
  private final Map<List<Statement>, List<Statement>> reachable = new IdentityHashMap<>();

  /** With a meter, it follows the wire too. */
  AbstractInterpreter(AnalysisContext studio, PrecisionLevel effort, @Nullable BusMeter bus) {
    this.studio = studio;
    this.effort = effort;
    fuel =
        new WorkBudget(
            effort == PrecisionLevel.UNORDERED ? Long.MAX_VALUE : PrecisionLevel.ALLOWANCE);
    cases = new CaseSplitter(studio.program.inputs(), effort);
    actions = new LeafTransfer(studio, cases, fuel, bus);
    traffic = bus == null ? null : PendingTraffic.FIRST;
  }

  /**
   * Shows each frame to the viewer.
   *
   * @throws Fuel.Exhausted if the effort is too close for this animation
   */
  void follow(Animation animation, Consumer<AbstractState> viewer) {
    StateSet start =
        new StateSet(effort.states)
            .addAll(List.of(AbstractState.start(studio.areas, studio.chips, traffic)));
    InterpreterScope scope = new InterpreterScope(Map.of(), viewer);
    actions.rest(
        effort == PrecisionLevel.UNORDERED
            ? closure(start, ENDLESS, moments -> inAnyOrder(animation.body(), moments))
            : block(animation.body(), start, scope),
        scope);
  }

  private StateSet inAnyOrder(List<Statement> body, StateSet moments) {
    StateSet all = moments.none().addAll(moments);
    for (Statement statement : reachable(body)) {
      if (statement.blocks().isEmpty()) {
        all.addAll(
            actions.run(
                statement, all.none().addAll(all), new InterpreterScope(Map.of(), all::add)));
      }
    }
    return all;
  }

  private StateSet block(List<Statement> body, StateSet moments, InterpreterScope scope) {
    StateSet now = moments;
    for (int i = 0; i < body.size() && !now.isEmpty(); i++) {
      now = statement(body.get(i), now, scope);
    }
    return now;
  }

  private StateSet statement(Statement statement, StateSet moments, InterpreterScope scope) {
    if (statement instanceof Statement.Play play) {
      return pass(play, studio.program.animations().get(play.animation()).body(), moments, scope);
    } else if (statement instanceof Statement.If choice) {
      return moments
          .none()
          .addAll(
              pass(
                  choice,
                  choice.then(),
                  cases.where(choice.condition(), true, moments, scope),
                  scope))
          .addAll(
              pass(
                  choice,
                  choice.otherwise(),
                  cases.where(choice.condition(), false, moments, scope),
                  scope));
    } else if (statement instanceof Statement.While loop) {
      StateSet seen =
          closure(
              moments,
              ENDLESS,
              now ->
                  pass(loop, loop.body(), cases.where(loop.condition(), true, now, scope), scope));
      return cases.where(loop.condition(), false, seen, scope);
    } else if (statement instanceof Statement.Until until) {
      return until(until, moments, scope);
    } else if (statement instanceof Statement.Parallel parallel) {
      return parallel(parallel, moments, scope);
    } else if (statement instanceof Statement.Compound loop) {
      StateSet after = moments.none();
      for (CaseSplitter.Case each : cases.split(Operands.of(loop), moments, scope)) {
        Range first = each.ranges().get(0);
        after.addAll(
            loop instanceof Statement.For counted
                ? count(counted, first, each.ranges().get(1), each.moments(), scope)
                : repeat(loop, Math.max(0, first.min()), first.max(), each.moments(), scope));
      }
      return after;
    }
    return actions.run(statement, moments, scope);
  }

  private StateSet pass(
      Statement owner, List<Statement> body, StateSet moments, InterpreterScope scope) {
    fuel.spend(owner, (long) BLOCK_WORK * (1 + moments.list().size()));
    return block(body, moments, scope);
  }

  /** The states after any number of passes up to {@code most}, none included. */
  private static StateSet closure(StateSet start, long most, UnaryOperator<StateSet> pass) {
    StateSet seen = start.none().addAll(start);
    StateSet fresh = start;
    for (long done = 0; done < most && !fresh.isEmpty(); done++) {
      fresh = seen.absorb(pass.apply(fresh));
    }
    return seen;
  }

  /** Once the states come round again, the remaining passes are skipped. */
  private StateSet repeat(
      Statement.Compound loop, long least, long most, StateSet moments, InterpreterScope scope) {
    UnaryOperator<StateSet> pass = now -> pass(loop, loop.body(), now, scope);
    List<StateSet> history = new ArrayList<>();
    Map<List<AbstractState>, Integer> firstSeen = new HashMap<>();
    StateSet now = moments;
    while (history.size() < least) {
      Integer earlier = firstSeen.putIfAbsent(now.list(), history.size());
      if (earlier != null) {
        now = history.get((int) (earlier + (least - earlier) % (history.size() - earlier)));
        break;
      } else if (history.size() > effort.passes) {
        return closure(now, most - history.size(), pass);
      }
      history.add(now);
      now = pass.apply(now);
    }
    return closure(now, most - least, pass);
  }

  private StateSet count(
      Statement.For loop, Range from, Range to, StateSet moments, InterpreterScope scope) {
    long most = 1 + Math.max((long) to.max() - from.min(), (long) from.max() - to.min());
    long least =
        1 + Math.max(0, Math.max((long) to.min() - from.max(), (long) from.min() - to.max()));
    if (least < most || !readsCounter(loop)) {
      return repeat(loop, least, most, moments, scope);
    }
    int step = Integer.compare(to.min(), from.min());
    StateSet now = moments;
    for (long done = 0; done < most; done++) {
      if (done == 1 && most > effort.passes + 2) {
        // The passes between the first and the last are followed together, over the whole range.
        now = repeat(loop, most - 2, most - 2, now, scope);
        done = most - 1;
      }
      now =
          pass(
              loop, loop.body(), now, scope.with(loop.counter(), (int) (from.min() + done * step)));
    }
    return now;
  }

  private boolean readsCounter(Statement.For loop) {
    List<Statement> inside = reachable(loop.body());
    fuel.spend(loop, (long) BLOCK_WORK * inside.size());
    return inside.stream()
        .flatMap(statement -> Operands.flattened(Operands.of(statement)).stream())
        .anyMatch(
            part -> part instanceof Expression.Counter counter && counter.id() == loop.counter());
  }

  private StateSet until(Statement.Until until, StateSet moments, InterpreterScope scope) {
    StateSet held = moments.none();
    StateSet ended =
        pass(
            until,
            until.body(),
            cases.where(until.condition(), false, moments, scope),
            scope.showingTo(scope.frames().andThen(held::add)));
    return cases
        .where(until.condition(), true, moments, scope)
        .addAll(ended)
        .addAll(
            actions.abandon(
                reachable(until.body()), cases.where(until.condition(), true, held, scope)));
  }

  /** Any frame of one branch is taken to meet any frame of the others. */
  private StateSet parallel(Statement.Parallel parallel, StateSet moments, InterpreterScope scope) {
    Footprint taken = Footprint.none();
    StateSet frames = null;
    StateSet ends = null;
    boolean takesTime = false;
    for (List<Statement> branch : parallel.branches()) {
      StateSet held = moments.none();
      StateSet ended = pass(parallel, branch, moments, scope.showingTo(held::add));
      takesTime |= !held.isEmpty();
      held.addAll(
          ended.map(
              moment -> moment.withPins(Map.of()).send(unsent -> PendingTraffic.after(null))));
      Footprint own = Footprint.of(reachable(branch), studio);
      fuel.spend(
          parallel,
          (long) BLOCK_WORK * (reachable(branch).size() + held.list().size() * effort.states));
      frames = frames == null ? held : paired(frames, taken, held, own);
      ends = ends == null ? ended : paired(ends, taken, ended, own);
      taken.add(own);
    }
    if (frames != null && takesTime) {
      frames.forEach(scope.frames());
    }
    return ends == null ? moments : ends;
  }

  private static StateSet paired(StateSet others, Footprint taken, StateSet branch, Footprint own) {
    StateSet pairs = others.none();
    others.forEach(other -> branch.forEach(moment -> pairs.add(own.beside(other, taken, moment))));
    return pairs;
  }

  private List<Statement> reachable(List<Statement> body) {
    return reachable.computeIfAbsent(body, studio.program::reachable);
  }
}
