package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.Objects;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Load;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.chips.SimulatedChip;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Part;

/** One driver IC of a board, with its electrical model. */
public final class ModelledChip {
  private final ChipId id;
  private final int number;
  private final Part part;
  private final Chain chain;
  private final ElectricalModel model;
  private final int startLevel;
  private final double weight;

  ModelledChip(
      ChipId id, int number, Part part, Chain chain, ElectricalModel model, int startLevel) {
    this.id = id;
    this.number = number;
    this.part = part;
    this.chain = chain;
    this.model = model;
    this.startLevel = startLevel;
    this.weight = Objects.requireNonNullElse(model.segmentMilliamps(), 1.0);
  }

  public ChipId id() {
    return id;
  }

  public Part part() {
    return part;
  }

  public Chain chain() {
    return chain;
  }

  public ElectricalModel model() {
    return model;
  }

  public int scanDigits() {
    return chain.scanDigits().get(id.index());
  }

  /** As a script names it: bus[2]. The ICs of an HCMS part share its number. */
  public String name() {
    int index = 0;
    for (int passed = chain.parts().get(0).chips(); passed <= id.index(); ) {
      passed += chain.parts().get(++index).chips();
    }
    return chain.name() + "[" + index + "]";
  }

  /** The register that a checked write names. */
  public Register register(int address) {
    return Families.of(part).registers().at(address).orElseThrow();
  }

  /** Its place among all the chips of the board. */
  int number() {
    return number;
  }

  int startLevel() {
    return startLevel;
  }

  /** A chip of this part, fresh from power-up. */
  SimulatedChip simulate() {
    return Families.of(part).simulate(part, chain.electrics());
  }

  /** The current that the simulated chip's register picks, as a share of the chain's own. */
  double gain(SimulatedChip simulated) {
    Double selected = simulated.selectedMilliamps();
    return selected == null ? 1 : selected / weight;
  }

  double highestGain() {
    return model.limits().currentChoicesMilliamps().stream()
        .mapToDouble(choice -> choice / weight)
        .max()
        .orElse(1);
  }

  /** A figure that rises with the LEDs' mean current, and so with the heat. */
  double weigh(ChipLoad use) {
    return weight * use.load().lit() * use.load().duty() / use.load().scanDigits();
  }

  ChipLoad heavier(ChipLoad first, ChipLoad second) {
    return weigh(second) > weigh(first) ? second : first;
  }

  ChipLoad showing(int lit, int litAtOnce, int scanDigits, int level, double gain) {
    return new ChipLoad(
        new Load(lit, scanDigits, model.duty(level) * gain), level, false, litAtOnce, gain);
  }

  ChipLoad dark() {
    return showing(0, 0, scanDigits(), startLevel, 1);
  }

  ChipLoad testing(int level, double gain) {
    Load load = model.lampTest(level);
    boolean fixedDuty = model.lampTest(0).equals(model.lampTest(ChipLoad.TOP_LEVEL));
    return new ChipLoad(
        new Load(load.lit(), load.scanDigits(), load.duty() * gain),
        level,
        fixedDuty,
        model.ledsAtOnce(),
        gain);
  }

  /** The most LEDs that are on together when these bits of each register are lit. */
  int litAtOnce(int[] registers) {
    int most = 0;
    if (model.ledsAtOnce() == Byte.SIZE) {
      for (int register : registers) {
        most = Math.max(most, Integer.bitCount(register));
      }
      return most;
    }
    // The registers are columns, and the rows take turns.
    for (int row = 0; row < Byte.SIZE; row++) {
      int lit = 0;
      for (int register : registers) {
        lit += register >> row & 1;
      }
      most = Math.max(most, lit);
    }
    return most;
  }
}
