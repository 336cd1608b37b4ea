package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BinaryOperator;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.PixelBounds;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Statement;

/** What one branch of a {@code parallel} can change: areas, settings and raw registers. */
record Footprint(BitSet areas, BitSet controls, BitSet raws) {
  static Footprint none() {
    return new Footprint(new BitSet(), new BitSet(), new BitSet());
  }

  static Footprint of(List<Statement> reachable, AnalysisContext context) {
    Footprint found = none();
    for (Statement statement : reachable) {
      context.chips.controlledBy(statement).forEach(chip -> found.controls.set(chip.number()));
      if (statement instanceof Leaf.Write write) {
        context.chips.of(write).forEach(chip -> found.raws.set(chip.number()));
      } else if (statement instanceof Drawing drawing) {
        context.areas.site(drawing.target()).areas().forEach(area -> found.areas.set(area.index()));
        context.chips.of(drawing.target()).forEach(chip -> found.raws.set(chip.number()));
      }
    }
    return found;
  }

  void add(Footprint other) {
    areas.or(other.areas);
    controls.or(other.controls);
    raws.or(other.raws);
  }

  /**
   * A state of this branch beside one of the branches before it.
   *
   * @param taken what those can change; where both can, either may have had the last word
   */
  AbstractState beside(AbstractState others, Footprint taken, AbstractState own) {
    PendingTraffic unsent = own.traffic();
    return new AbstractState(
            overlay(others.pixels(), taken.areas, own.pixels(), areas, PixelBounds::join),
            overlay(
                others.controls(), taken.controls, own.controls(), controls, AbstractControl::join),
            overlay(others.raws(), taken.raws, own.raws(), raws, RawRegisters::join),
            others.pins().join(own.pins()).afterPause(),
            others.traffic(),
            others.provenance().orElse(own.provenance()))
        .send(theirs -> unsent == null ? theirs : theirs.beside(unsent));
  }

  private static <T> List<T> overlay(
      List<T> others, BitSet taken, List<T> own, BitSet mine, BinaryOperator<T> either) {
    List<T> result = new ArrayList<>(others);
    mine.stream()
        .forEach(
            i ->
                result.set(i, taken.get(i) ? either.apply(others.get(i), own.get(i)) : own.get(i)));
    return result;
  }
}
