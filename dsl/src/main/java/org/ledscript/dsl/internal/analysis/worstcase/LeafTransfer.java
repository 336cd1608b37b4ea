package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

/** Follows the statements that have no block, as the player's director and painter run them. */
final class LeafTransfer {
  /** A hardware blink writes both planes of up to eight digits, and the configuration. */
  private static final int BLINK_START_PULSES = 9;

  /** What handling one state costs, besides its areas and chips. */
  private static final int STATE_WORK = 40;

  private final AnalysisContext studio;
  private final CaseSplitter cases;
  private final WorkBudget fuel;
  private final @Nullable BusMeter bus;
  private long statesHandled;

  LeafTransfer(
      AnalysisContext studio, CaseSplitter cases, WorkBudget fuel, @Nullable BusMeter bus) {
    this.studio = studio;
    this.cases = cases;
    this.fuel = fuel;
    this.bus = bus;
  }

  StateSet run(Statement statement, StateSet moments, InterpreterScope scope) {
    StateSet after = moments.none();
    for (CaseSplitter.Case each : cases.split(Operands.of(statement), moments, scope)) {
      statesHandled += each.moments().list().size();
      after.addAll(
          statement instanceof Drawing drawing
              ? new DrawingTransfer(studio, this, drawing, each, scope).run()
              : control(statement, each.known(), each.moments(), scope));
      pay(statement);
    }
    return after;
  }

  /** Pays for the work done since the last payment. */
  void pay(Statement statement) {
    long size = STATE_WORK + studio.areas.all().size() + 4L * studio.chips.all().size();
    fuel.spend(statement, statesHandled * size + studio.sketcher.takeWork());
    statesHandled = 0;
  }

  /** Lets time pass, in which the states are seen and the inputs can change. */
  StateSet hold(StateSet moments, Range duration, InterpreterScope scope) {
    StateSet after = moments.none();
    if (duration.min() <= 0) {
      after.addAll(moments);
    }
    return duration.max() <= 0
        ? after
        : after.addAll(show(moments, Math.max(1, duration.min()), scope));
  }

  /** Holds the states with no step due, as when the animation has ended or waits for an input. */
  StateSet rest(StateSet moments, InterpreterScope scope) {
    return show(moments, BusMeter.NO_STEP, scope);
  }

  /** The picture stays as it stands, but no lamp test, dimming or hardware blink outlives it. */
  StateSet abandon(List<Statement> reachable, StateSet moments) {
    StateSet after = moments;
    for (Statement statement : reachable) {
      if (statement instanceof Leaf.LampTest) {
        after = set(after, statement, control -> control.withTesting(AbstractControl.NO));
      } else if (statement instanceof Drawing.Transition transition
          && transition.effect() instanceof Effect.Fade) {
        after = set(after, statement, control -> control.withDim(0));
      } else if (statement instanceof Drawing.Blink blink && blink.hardware()) {
        after = blinking(blink, false, after);
      }
    }
    return after;
  }

  StateSet set(StateSet moments, Statement statement, UnaryOperator<AbstractControl> change) {
    List<ModelledChip> chips = studio.chips.controlledBy(statement);
    return moments.map(moment -> moment.control(chips, change, statement));
  }

  /** Adds the pulses that start or stop a hardware blink. */
  StateSet blinking(Drawing.Blink blink, boolean starts, StateSet moments) {
    Map<Integer, Integer> pulses = new HashMap<>();
    blink
        .target()
        .chips()
        .forEach(chip -> pulses.put(chip.chain(), starts ? BLINK_START_PULSES : 1));
    return moments.map(moment -> moment.send(unsent -> unsent.plus(pulses)));
  }

  private StateSet show(StateSet moments, long gapMs, InterpreterScope scope) {
    return moments.map(
        moment -> {
          statesHandled++;
          AbstractState free = moment.withPins(Map.of());
          scope.frames().accept(free.send(unsent -> PendingTraffic.after(null)));
          return bus == null ? free : free.send(unsent -> bus.send(moment, unsent, gapMs));
        });
  }

  private StateSet control(
      Statement statement, KnownValues known, StateSet moments, InterpreterScope scope) {
    if (statement instanceof Leaf.Wait wait) {
      return hold(moments, known.range(wait.ms()), scope);
    } else if (statement instanceof Leaf.WaitUntil wait) {
      StateSet held = rest(moments, scope);
      return cases.where(wait.condition(), true, held, scope).isEmpty() ? held.none() : held;
    } else if (statement instanceof Leaf.Brightness brightness) {
      return setLevels(moments, statement, AbstractControl.setOf(known.range(brightness.level())));
    } else if (statement instanceof Leaf.Sleep sleep) {
      return set(
          moments, statement, control -> control.withAsleep(AbstractControl.flag(sleep.asleep())));
    } else if (statement instanceof Leaf.LampTest test) {
      StateSet lit = set(moments, statement, control -> control.withTesting(AbstractControl.YES));
      return set(
          hold(lit, known.range(test.ms()), scope),
          statement,
          control -> control.withTesting(AbstractControl.NO));
    } else if (statement instanceof Leaf.FadeTo fade && !fade.target().chips().isEmpty()) {
      StateSet after = moments.none();
      moments.forEach(
          moment -> after.addAll(fade(fade, known, moments.none().addAll(List.of(moment)), scope)));
      return after;
    } else if (statement instanceof Leaf.FadeTo fade) {
      return hold(moments, new Range(0, known.range(fade.every()).max()), scope);
    } else if (statement instanceof Leaf.Write write) {
      return moments.map(moment -> write(write, known.range(write.value()), moment));
    }
    return moments;
  }

  private StateSet fade(Leaf.FadeTo fade, KnownValues known, StateSet one, InterpreterScope scope) {
    int first = studio.chips.of(fade.target().chips().get(0)).number();
    int starts = one.list().get(0).controls().get(first).levels();
    int goals = AbstractControl.setOf(known.range(fade.level()));
    Range every = known.range(fade.every());
    if (Integer.bitCount(starts) == 1 && Integer.bitCount(goals) == 1) {
      StateSet now = one;
      for (int level = starts; level != goals; ) {
        level = level < goals ? level << 1 : level >> 1;
        now = hold(setLevels(now, fade, level), every, scope);
      }
      return now;
    }
    int between =
        (Integer.highestOneBit(starts | goals) << 1) - Integer.lowestOneBit(starts | goals);
    StateSet underway = hold(setLevels(one, fade, between), every, scope);
    StateSet ended = hold(setLevels(underway, fade, goals), every, scope);
    return (starts & goals) == 0 ? ended : ended.addAll(one);
  }

  private StateSet setLevels(StateSet moments, Statement statement, int levels) {
    return set(moments, statement, control -> control.withLevels(levels));
  }

  private AbstractState write(Leaf.Write write, Range values, AbstractState moment) {
    List<AbstractControl> controls = new ArrayList<>(moment.controls());
    List<RawRegisters> raws = new ArrayList<>(moment.raws());
    boolean setsLevel = false;
    for (ModelledChip chip : studio.chips.of(write)) {
      RawWrites.Result before =
          new RawWrites.Result(controls.get(chip.number()), raws.get(chip.number()));
      RawWrites.Result after = studio.rawWrites.apply(chip, write.address(), values, before);
      controls.set(chip.number(), after.control());
      raws.set(chip.number(), after.registers());
      setsLevel |= after.control().levels() != before.control().levels();
      statesHandled += values.max() - values.min();
    }
    Provenance blame = new Provenance(write, setsLevel ? write : moment.blame().levelSetter());
    return new AbstractState(
            moment.shades(), controls, raws, moment.pins(), moment.traffic(), blame)
        .send(unsent -> bus == null ? unsent : bus.write(moment, unsent, write));
  }
}
