package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Cleanup;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;

/** Runs leaf statements, and has the steps that their transfer functions share. */
final class TransferSteps {

  /** What handling one state costs, besides its areas and chips. */
  private static final int STATE_WORK = 40;

  final AnalysisContext context;
  final CaseSplitter cases;
  final PrecisionLevel precision;
  private final WorkBudget budget;
  private final @Nullable BusMeter bus;
  private final Map<List<Statement>, List<Cleanup>> cleanups = new IdentityHashMap<>();
  private long statesHandled;

  TransferSteps(
      AnalysisContext context,
      PrecisionLevel precision,
      CaseSplitter cases,
      WorkBudget budget,
      @Nullable BusMeter bus) {
    this.context = context;
    this.precision = precision;
    this.cases = cases;
    this.budget = budget;
    this.bus = bus;
  }

  StateSet run(Leaf leaf, StateSet states, InterpreterScope scope) {
    // What is assigned is split, if at all, where it is read.
    return cases.each(
        leaf,
        leaf.writes().isEmpty(),
        states,
        scope,
        given -> {
          statesHandled += given.states().list().size();
          StateSet after = leaf.accept(new LeafTransfer(this, given, scope));
          pay(leaf, "");
          return after;
        });
  }

  /** Pays for the work done since the last payment. */
  void pay(Statement statement, Object variant) {
    long size = STATE_WORK + context.areas.all().size() + 4L * context.chips.all().size();
    budget.spend(statement, variant, statesHandled * size + context.renderer.takeWork());
    statesHandled = 0;
  }

  /** Lets time pass, in which the states are seen and the inputs can change. */
  StateSet hold(StateSet states, Range duration, InterpreterScope scope) {
    StateSet after = states.none();
    if (duration.min() <= 0) {
      after.addAll(states);
    }
    return duration.max() <= 0
        ? after
        : after.addAll(show(states, Math.max(1, duration.min()), scope));
  }

  /** Holds the states with no step due, as when the animation has ended or waits for an input. */
  StateSet rest(StateSet states, InterpreterScope scope) {
    return show(states, BusMeter.NO_STEP, scope);
  }

  /** The picture stays as it stands, but nothing passing outlives the block. */
  StateSet abandon(Statement.Compound block, StateSet states) {
    StateSet after = states;
    for (Cleanup cleanup : cleanups.computeIfAbsent(block.body(), context.program::cleanups)) {
      after = undo(cleanup, after, block);
    }
    return after;
  }

  StateSet undo(Cleanup cleanup, StateSet states, Statement by) {
    Target target = cleanup.target();
    return switch (cleanup.kind()) {
      case LAMP_TEST -> set(states, target, by, control -> control.withTesting(AbstractControl.NO));
      case DIMMING -> set(states, target, by, control -> control.withDim(0));
      case BLINK -> pulses(states, target, 1);
    };
  }

  StateSet set(
      StateSet states, Target target, Statement by, UnaryOperator<AbstractControl> change) {
    List<ModelledChip> chips = context.chips.of(target);
    return states.map(state -> state.control(chips, change, by));
  }

  /** Adds pulses that neither the picture nor the settings account for. */
  StateSet pulses(StateSet states, Target target, int count) {
    Map<Integer, Integer> pulses = new HashMap<>();
    target.chips().forEach(chip -> pulses.put(chip.chain(), count));
    return states.map(state -> state.send(unsent -> unsent.plus(pulses)));
  }

  private StateSet show(StateSet states, long gapMs, InterpreterScope scope) {
    return states.map(
        state -> {
          statesHandled++;
          AbstractState free = state.afterPause();
          scope.frames().accept(state.asFrame());
          return bus == null ? free : free.send(unsent -> bus.send(state, unsent, gapMs));
        });
  }

  AbstractState write(Leaf.Write write, Range values, AbstractState state) {
    List<AbstractControl> controls = new ArrayList<>(state.controls());
    List<RawRegisters> raws = new ArrayList<>(state.raws());
    boolean setsLevel = false;
    for (ModelledChip chip : context.chips.of(write)) {
      RawWrites.Result before =
          new RawWrites.Result(controls.get(chip.number()), raws.get(chip.number()));
      RawWrites.Result after = context.rawWrites.apply(chip, write.address(), values, before);
      controls.set(chip.number(), after.control());
      raws.set(chip.number(), after.registers());
      setsLevel |= after.control().levels() != before.control().levels();
      statesHandled += values.max() - values.min();
    }
    Provenance provenance =
        new Provenance(write, setsLevel ? write : state.provenance().levelSetter());
    return new AbstractState(
            state.pixels(), controls, raws, state.pins(), state.traffic(), provenance)
        .send(unsent -> bus == null ? unsent : bus.write(state, unsent, write));
  }
}
