package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Electrics;

/**
 * A lower LED current, in the property that the chain sets it with.
 *
 * @param words as in "an RSET of 28 kOhm or more"
 */
record CurrentSetting(String property, String value, String words) {
  /** Less than this lights nothing worth seeing. */
  private static final double LEAST_MILLIAMPS = 0.5;

  private static final int HALVINGS = 40;

  static CurrentSetting atMost(CheckedChain checked, ModelledChip chip, double milliamps) {
    Double ohms = chip.model().rsetForMilliamps(milliamps);
    String rset = ohms == null ? "" : QuantityText.ohms(QuantityText.up(ohms));
    if (checked.electrics().rsetOhms() != null) {
      return new CurrentSetting("rset", rset, "an RSET of " + rset + " or more");
    }
    String current = QuantityText.milliamps(QuantityText.down(milliamps));
    return new CurrentSetting(
        "current",
        current,
        "a current of " + current + " or less" + (ohms == null ? "" : " (RSET " + rset + ")"));
  }

  /** The highest setting with whose models the test passes. */
  static Optional<CurrentSetting> highest(
      CheckedChain checked, Predicate<Function<ModelledChip, ElectricalModel>> passes) {
    ModelledChip first = checked.chips().get(0);
    DoublePredicate works = milliamps -> passes.test(models(checked, milliamps));
    List<Double> choices = first.model().limits().currentChoicesMilliamps();
    if (!choices.isEmpty()) {
      return choices.stream()
          .filter(works::test)
          .max(Double::compare)
          .map(choice -> atMost(checked, first, choice));
    }
    double low = LEAST_MILLIAMPS;
    double high = Objects.requireNonNullElse(first.model().segmentMilliamps(), low);
    if (!works.test(low)) {
      return Optional.empty();
    }
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (works.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Optional.of(atMost(checked, first, low));
  }

  /** The chain's models, set up so that its first chip drives this current. */
  private static Function<ModelledChip, ElectricalModel> models(
      CheckedChain checked, double milliamps) {
    Electrics old = checked.electrics();
    boolean byRset = old.rsetOhms() != null;
    Electrics changed =
        new Electrics(
            old.supplyVolts(),
            old.ledSupplyVolts(),
            old.logicVolts(),
            byRset ? checked.chips().get(0).model().rsetForMilliamps(milliamps) : null,
            byRset ? null : Double.valueOf(milliamps),
            old.ledDropVolts(),
            old.csetPicofarads(),
            old.oscillatorHz(),
            old.externalDrivers(),
            old.ambientCelsius(),
            old.budgetMilliamps());
    Map<String, ElectricalModel> models = new HashMap<>();
    return chip ->
        models.computeIfAbsent(chip.part().code(), unused -> Families.model(chip.part(), changed));
  }
}
