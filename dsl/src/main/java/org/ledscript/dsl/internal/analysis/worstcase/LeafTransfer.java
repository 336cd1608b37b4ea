package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Range;

/** Gives the states after a leaf statement, in one case of what it reads. */
record LeafTransfer(TransferSteps steps, CaseSplitter.Case given, InterpreterScope scope)
    implements Leaf.LeafVisitor<StateSet> {
  @Override
  public StateSet drawing(Drawing drawing) {
    return drawing.accept(new DrawingTransfer(steps, drawing, given, scope));
  }

  @Override
  public StateSet brightness(Leaf.Brightness brightness) {
    int levels = AbstractControl.setOf(range(brightness.level()));
    return steps.set(
        given.states(), brightness.target(), brightness, old -> old.withLevels(levels));
  }

  @Override
  public StateSet fadeTo(Leaf.FadeTo fade) {
    StateSet after = given.states().none();
    given.states().forEach(state -> after.addAll(fade(fade, state)));
    return after;
  }

  @Override
  public StateSet sleep(Leaf.Sleep sleep) {
    int asleep = AbstractControl.flag(sleep.asleep());
    return steps.set(given.states(), sleep.target(), sleep, old -> old.withAsleep(asleep));
  }

  @Override
  public StateSet lampTest(Leaf.LampTest test) {
    StateSet lit =
        steps.set(given.states(), test.target(), test, old -> old.withTesting(AbstractControl.YES));
    return steps.undo(test.cleanup().orElseThrow(), steps.hold(lit, range(test.ms()), scope), test);
  }

  @Override
  public StateSet write(Leaf.Write write) {
    return given.states().map(state -> steps.write(write, range(write.value()), state));
  }

  @Override
  public StateSet waitFor(Leaf.Wait wait) {
    return steps.hold(given.states(), range(wait.ms()), scope);
  }

  @Override
  public StateSet waitUntil(Leaf.WaitUntil wait) {
    StateSet held = steps.rest(given.states(), scope);
    return steps.cases.where(wait.condition(), true, held, scope).isEmpty() ? held.none() : held;
  }

  /** It goes straight on if firmware has been asked at this instant already. */
  @Override
  public StateSet signal(Leaf.Signal signal) {
    return signal.pauses()
        ? steps.rest(given.states(), scope).addAll(given.states().map(AbstractState::afterPause))
        : given.states();
  }

  @Override
  public StateSet assign(Leaf.Assign assign) {
    Range items = range(assign.index());
    Range value = range(assign.value());
    PinnedValues.Slot first =
        new PinnedValues.Slot(PinnedValues.Kind.VARIABLE, assign.variable(), items.min());
    Range declared = Objects.requireNonNull(steps.context.declared(first));
    Range stored = new Range(declared.clamp(value.min()), declared.clamp(value.max()));
    UnaryOperator<PinnedValues> change =
        pins ->
            items.min() == items.max()
                ? pins.with(first, stored)
                : pins.without(slot -> slot.kind() == first.kind() && slot.id() == first.id());
    return given.states().map(state -> state.withPins(change.apply(state.pins())));
  }

  private StateSet fade(Leaf.FadeTo fade, AbstractState state) {
    int goals = AbstractControl.setOf(range(fade.level()));
    List<Integer> starts =
        steps.context.chips.of(fade.target()).stream()
            .map(chip -> state.controls().get(chip.number()).levels())
            .toList();
    StateSet start = given.states().none().addAll(List.of(state));
    StateSet now = start;
    if (Integer.bitCount(goals) == 1
        && starts.stream().allMatch(set -> Integer.bitCount(set) == 1)) {
      int distance =
          starts.stream().mapToInt(set -> Integer.bitCount(span(set | goals)) - 1).max().orElse(0);
      for (int step = 0; step < distance; step++) {
        now = fadeStep(fade, now, set -> set < goals ? set << 1 : Math.max(goals, set >> 1));
      }
      return now;
    }
    now = fadeStep(fade, fadeStep(fade, now, set -> span(set | goals)), set -> goals);
    return starts.stream().allMatch(set -> (set & goals) != 0) ? now.addAll(start) : now;
  }

  private StateSet fadeStep(Leaf.FadeTo fade, StateSet states, IntUnaryOperator levels) {
    return steps.hold(
        steps.set(
            states, fade.target(), fade, old -> old.withLevels(levels.applyAsInt(old.levels()))),
        range(fade.every()),
        scope);
  }

  /** Every level from the lowest of a set to its highest. */
  private static int span(int levels) {
    return (Integer.highestOneBit(levels) << 1) - Integer.lowestOneBit(levels);
  }

  private Range range(Expression expression) {
    return given.known().range(expression);
  }
}
