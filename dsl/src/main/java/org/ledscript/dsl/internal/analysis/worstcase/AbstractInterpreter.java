package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Watched;

/**
 * Follows an animation over sets of states in place of time. It meets every frame that the player
 * can show, whatever the inputs do and however late the ticks come.
 */
final class AbstractInterpreter {
  private static final long ENDLESS = Long.MAX_VALUE;

  /** What entering a block, or pairing two states, costs. */
  private static final int BLOCK_WORK = 100;

  private final AnalysisContext context;
  private final PrecisionLevel precision;
  private final WorkBudget budget;
  private final CaseSplitter cases;
  private final TransferSteps steps;
  private final @Nullable PendingTraffic traffic;
  private final Map<List<Statement>, List<Statement>> reachable = new IdentityHashMap<>();

  /** With a meter, it follows the wire too. */
  AbstractInterpreter(AnalysisContext context, PrecisionLevel precision, @Nullable BusMeter bus) {
    this.context = context;
    this.precision = precision;
    budget =
        new WorkBudget(
            precision == PrecisionLevel.UNORDERED ? Long.MAX_VALUE : PrecisionLevel.ALLOWANCE);
    cases = new CaseSplitter(context, precision);
    steps = new TransferSteps(context, precision, cases, budget, bus);
    traffic = bus == null ? null : PendingTraffic.FIRST;
  }

  /**
   * Shows each frame to the viewer.
   *
   * @throws WorkBudget.Exhausted if the precision is too close for this animation
   */
  void follow(Animation animation, Consumer<AbstractState> viewer) {
    StateSet start =
        new StateSet(precision.states)
            .addAll(List.of(AbstractState.start(context.areas, context.chips, traffic)));
    InterpreterScope scope = new InterpreterScope(Map.of(), viewer);
    steps.rest(
        precision == PrecisionLevel.UNORDERED
            ? closure(start, ENDLESS, states -> inAnyOrder(animation.body(), states))
            : block(animation.body(), start, scope),
        scope);
  }

  private StateSet inAnyOrder(List<Statement> body, StateSet states) {
    StateSet all = states.none().addAll(states);
    for (Statement statement : reachable(body)) {
      if (statement instanceof Leaf leaf) {
        all.addAll(
            steps.run(leaf, all.none().addAll(all), new InterpreterScope(Map.of(), all::add)));
      }
    }
    return all;
  }

  private StateSet block(List<Statement> body, StateSet states, InterpreterScope scope) {
    StateSet now = states;
    for (int i = 0; i < body.size() && !now.isEmpty(); i++) {
      now = body.get(i).accept(new Transfer(now, scope));
    }
    return now;
  }

  /** Gives the states after a statement, from those before it. */
  private final class Transfer implements Statement.Visitor<StateSet> {
    private final StateSet states;
    private final InterpreterScope scope;

    Transfer(StateSet states, InterpreterScope scope) {
      this.states = states;
      this.scope = scope;
    }

    @Override
    public StateSet leaf(Leaf leaf) {
      return steps.run(leaf, states, scope);
    }

    @Override
    public StateSet play(Statement.Play play) {
      return pass(play, context.program.animations().get(play.animation()).body(), states, scope);
    }

    @Override
    public StateSet branch(Statement.If choice) {
      return states
          .none()
          .addAll(pass(choice, choice.then(), where(choice.condition(), true, states), scope))
          .addAll(
              pass(choice, choice.otherwise(), where(choice.condition(), false, states), scope));
    }

    @Override
    public StateSet whileLoop(Statement.While loop) {
      UnaryOperator<StateSet> pass =
          now -> pass(loop, loop.body(), where(loop.condition(), true, now), scope);
      return where(loop.condition(), false, closure(states, ENDLESS, pass));
    }

    @Override
    public StateSet repeat(Statement.Repeat loop) {
      return cases.each(
          loop,
          states,
          scope,
          given -> {
            Range count = given.known().range(loop.count());
            return passes(loop, Math.max(0, count.min()), count.max(), given.states(), scope);
          });
    }

    @Override
    public StateSet forLoop(Statement.For loop) {
      return cases.each(loop, states, scope, given -> count(loop, given, scope));
    }

    @Override
    public StateSet until(Statement.Until until) {
      StateSet held = states.none();
      StateSet ended =
          pass(
              until,
              until.body(),
              where(until.condition(), false, states),
              scope.alsoShowingTo(held::add));
      return where(until.condition(), true, states)
          .addAll(ended)
          .addAll(steps.abandon(until, where(until.condition(), true, held)));
    }

    @Override
    public StateSet parallel(Statement.Parallel parallel) {
      return branches(parallel, states, scope);
    }

    @Override
    public StateSet let(Statement.Let let) {
      StateSet now = states;
      for (Binding binding : let.bindings()) {
        now = cases.each(binding, now, scope, given -> bind(binding, given));
      }
      Set<PinnedValues.Slot> own =
          let.bindings().stream()
              .map(each -> PinnedValues.Slot.local(each.local()))
              .collect(Collectors.toSet());
      return pass(let, let.body(), now, scope)
          .map(state -> state.withPins(state.pins().without(own::contains)));
    }

    @Override
    public StateSet watch(Statement.Watch watch) {
      Watched watched = context.program.watched(watch.body());
      boolean once =
          watched.inputs().isEmpty()
              && watched.expiring().isEmpty()
              && watched.variables().isEmpty();
      closure(
          states,
          once ? 1 : ENDLESS,
          now -> {
            StateSet held = states.none();
            StateSet ended = pass(watch, watch.body(), now, scope.alsoShowingTo(held::add));
            StateSet idle = steps.rest(ended, scope);
            // After a change during the pass, the next follows at once.
            return held.isEmpty() ? idle : idle.addAll(ended.map(AbstractState::afterPause));
          });
      return states.none();
    }

    @Override
    public StateSet during(Statement.During during) {
      return cases.each(during, states, scope, given -> during(during, given));
    }

    private StateSet during(Statement.During during, CaseSplitter.Case given) {
      Range ms = given.known().range(during.ms());
      StateSet after = ms.min() > 0 ? states.none() : states.none().addAll(given.states());
      if (ms.max() > 0) {
        StateSet held = states.none();
        StateSet ended =
            pass(during, during.body(), given.states(), scope.alsoShowingTo(held::add));
        // How much is left of the time is known only if the block took none.
        held.addAll(
            held.isEmpty()
                ? steps.hold(ended, new Range(Math.max(1, ms.min()), ms.max()), scope)
                : steps.rest(ended, scope));
        after.addAll(steps.abandon(during, held));
      }
      return after;
    }

    private StateSet bind(Binding binding, CaseSplitter.Case given) {
      Range range = binding.accept(new BoundRange(given.known()::range));
      PinnedValues.Slot slot = PinnedValues.Slot.local(binding.local());
      return given.states().map(state -> state.withPins(state.pins().with(slot, range)));
    }

    private StateSet where(Expression condition, boolean wanted, StateSet among) {
      return cases.where(condition, wanted, among, scope);
    }
  }

  private StateSet pass(
      Statement owner, List<Statement> body, StateSet states, InterpreterScope scope) {
    budget.spend(owner, (long) BLOCK_WORK * (1 + states.list().size()));
    return block(body, states, scope);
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

  /** Once the states repeat, the remaining passes are skipped. */
  private StateSet passes(
      Statement.Compound loop, long least, long most, StateSet states, InterpreterScope scope) {
    UnaryOperator<StateSet> pass = now -> pass(loop, loop.body(), now, scope);
    List<StateSet> history = new ArrayList<>();
    Map<List<AbstractState>, Integer> firstSeen = new HashMap<>();
    StateSet now = states;
    while (history.size() < least) {
      Integer earlier = firstSeen.putIfAbsent(now.list(), history.size());
      if (earlier != null) {
        now = history.get((int) (earlier + (least - earlier) % (history.size() - earlier)));
        break;
      } else if (history.size() > precision.passes) {
        return closure(now, most - history.size(), pass);
      }
      history.add(now);
      now = pass.apply(now);
    }
    return closure(now, most - least, pass);
  }

  private StateSet count(Statement.For loop, CaseSplitter.Case given, InterpreterScope scope) {
    Range from = given.known().range(loop.from());
    Range to = given.known().range(loop.to());
    long most = Statement.For.mostPasses(from, to);
    long least = Statement.For.leastPasses(from, to);
    if (least < most || !readsCounter(loop)) {
      return passes(loop, least, most, given.states(), scope);
    }
    int step = Integer.compare(to.min(), from.min());
    StateSet now = given.states();
    for (long done = 0; done < most; done++) {
      if (done == 1 && most > precision.passes + 2) {
        // The passes between the first and the last are followed together, over the whole range.
        now = passes(loop, most - 2, most - 2, now, scope);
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
    budget.spend(loop, (long) BLOCK_WORK * inside.size());
    return inside.stream()
        .flatMap(statement -> statement.find(Expression.Counter.class).stream())
        .anyMatch(counter -> counter.id() == loop.counter());
  }

  /** Any frame of one branch is taken to meet any frame of the others. */
  private StateSet branches(Statement.Parallel parallel, StateSet states, InterpreterScope scope) {
    Footprint taken = Footprint.none();
    StateSet frames = null;
    StateSet ends = null;
    boolean takesTime = false;
    // A branch may find what those before it have assigned.
    StateSet start =
        states.map(
            state ->
                state.withPins(
                    state.pins().without(slot -> slot.kind() == PinnedValues.Kind.VARIABLE)));
    for (List<Statement> branch : parallel.branches()) {
      StateSet held = states.none();
      StateSet ended = pass(parallel, branch, start, scope.showingTo(held::add));
      takesTime |= !held.isEmpty();
      held.addAll(ended.map(AbstractState::asFrame));
      Footprint own = Footprint.of(reachable(branch), context);
      budget.spend(
          parallel,
          (long) BLOCK_WORK * (reachable(branch).size() + held.list().size() * precision.states));
      frames = frames == null ? held : paired(frames, taken, held, own);
      ends = ends == null ? ended : paired(ends, taken, ended, own);
      taken.add(own);
    }
    if (frames != null && takesTime) {
      frames.forEach(scope.frames());
    }
    return ends == null ? states : ends;
  }

  private static StateSet paired(StateSet others, Footprint taken, StateSet branch, Footprint own) {
    StateSet pairs = others.none();
    others.forEach(other -> branch.forEach(state -> pairs.add(own.beside(other, taken, state))));
    return pairs;
  }

  private List<Statement> reachable(List<Statement> body) {
    return reachable.computeIfAbsent(body, context.program::reachable);
  }
}
