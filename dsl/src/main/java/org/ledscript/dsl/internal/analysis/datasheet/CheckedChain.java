package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Limits;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.program.Leaf;

/** One chain under check. */
record CheckedChain(CheckContext context, List<ModelledChip> chips) {
  Chain chain() {
    return chips.get(0).chain();
  }

  Electrics electrics() {
    return chain().electrics();
  }

  Optional<ModelledChip> first(Predicate<Limits> test) {
    return chips.stream().filter(chip -> test.test(chip.model().limits())).findFirst();
  }

  /** The first chip for which the figure is lowest. */
  ModelledChip lowest(ToDoubleFunction<ElectricalModel> figure) {
    return Collections.min(
        chips, Comparator.comparingDouble(chip -> figure.applyAsDouble(chip.model())));
  }

  /** The supply, or the most that it can be if the chain does not state it. */
  double highestSupplyVolts() {
    return Objects.requireNonNullElse(
        electrics().supplyVolts(), chips.get(0).model().limits().supplyVolts().max());
  }

  /** The raw writes to this chain. */
  List<Leaf.Write> writes() {
    return context.worstCase().all(Leaf.Write.class).stream()
        .filter(write -> write.chain() == chips.get(0).id().chain())
        .toList();
  }

  boolean knowsCurrent() {
    return chips.get(0).model().segmentMilliamps() != null;
  }

  /** Reports at a property's value, with a fix if a legal value is given. */
  void report(
      DiagnosticId id, String property, String message, String remedy, @Nullable String legal) {
    context.report(
        id,
        context.place(chain(), property),
        message,
        remedy,
        legal == null ? List.of() : context.fix(chain(), property, legal));
  }

  /** Whether the properties that a check needs are all stated. If not, it is noted as skipped. */
  boolean has(DiagnosticId id, String subject, Need... needs) {
    List<String> missing =
        Stream.of(needs).filter(need -> !need.met.test(this)).map(need -> need.words).toList();
    if (!missing.isEmpty()) {
      context.skips().accept(new Skipped(chain().name(), id, subject, String.join(", ", missing)));
    }
    return missing.isEmpty();
  }

  /** A property with no default. */
  enum Need {
    SUPPLY("supply", checked -> checked.electrics().supplyVolts() != null),
    LOGIC("logic", checked -> checked.electrics().logicVolts() != null),
    CURRENT("rset or current", CheckedChain::knowsCurrent),
    BUDGET("budget", checked -> checked.electrics().budgetMilliamps() != null),
    OSCILLATOR(
        "cset or oscillator",
        checked ->
            checked.electrics().csetPicofarads() != null
                || checked.electrics().oscillatorHz() != null);

    private final String words;
    private final Predicate<CheckedChain> met;

    Need(String words, Predicate<CheckedChain> met) {
      this.words = words;
      this.met = met;
    }
  }
}
