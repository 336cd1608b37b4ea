package org.ledscript.dsl.internal.lower.board;

import com.google.common.base.Joiner;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.ChainProperty;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.QuantityProperty;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.SourceMap.Origin;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Part;

/** Reads a chain's properties other than its parts. A value with an error counts as left out. */
final class ChainValues {
  private static final double DEFAULT_CLOCK_HZ = 1e6;

  private final Context context;
  private final StatedProperties<ChainProperty> stated;

  ChainValues(Context context, StatedProperties<ChainProperty> stated) {
    this.context = context;
    this.stated = stated;
  }

  /** Reports the properties that would silently do nothing on these parts. */
  void refuseWhatDoesNotApply(List<ChainChip> chips) {
    for (String key : stated.keys()) {
      // External drivers can have a supply of their own.
      boolean useful =
          (key.equals("led_supply") && stated.has("drivers"))
              || chips.stream().anyMatch(chip -> Vocabulary.whyUseless(key, chip.part()).isEmpty());
      if (!useful) {
        Part part = chips.get(0).part();
        String reason = Vocabulary.whyUseless(key, part).orElseThrow();
        stated.refuse(
            key,
            DiagnosticId.WRONG_TYPE,
            "'" + key + "' does not apply: the " + part.model() + " " + reason,
            "remove it");
      }
    }
  }

  int clockHz() {
    double hertz = positive("clock").orElse(DEFAULT_CLOCK_HZ);
    return (int) Math.min(Integer.MAX_VALUE, Math.max(1, Math.round(hertz)));
  }

  int refreshMs() {
    return value("refresh")
        .flatMap(expr -> context.constants().milliseconds(expr, 1, "the refresh period"))
        .orElse(0);
  }

  /** Takes the currents that the parts choose from, if they do. */
  Electrics electrics(List<Double> settings) {
    refuseSecond("rset", "current", "the LED current");
    refuseSecond("cset", "oscillator", "the oscillator's frequency");
    Optional<Double> current = positive("current");
    if (!settings.isEmpty()) {
      current = current.filter(milliamps -> isAmong(settings, milliamps));
    }
    return new Electrics(
        positive("supply").orElse(null),
        positive("led_supply").orElse(null),
        positive("logic").orElse(null),
        positive("rset").orElse(null),
        current.orElse(null),
        positive("led_drop").orElse(Electrics.UNSTATED.ledDropVolts()),
        positive("cset").orElse(null),
        positive("oscillator").orElse(null),
        stated.has("drivers"),
        quantity("ambient").orElse(Electrics.UNSTATED.ambientCelsius()),
        positive("budget").orElse(null));
  }

  private boolean isAmong(List<Double> settings, double milliamps) {
    double nearest =
        Collections.min(settings, Comparator.comparing(setting -> Math.abs(setting - milliamps)));
    if (Math.abs(nearest - milliamps) < 1e-9) {
      return true;
    }
    Origin origin = context.reporter().origin(value("current").orElseThrow());
    context
        .reporter()
        .report(
            DiagnosticId.OUT_OF_RANGE,
            origin.span(),
            "the peak current of these parts is one of "
                + Joiner.on(", ").join(settings)
                + " mA, not "
                + BigDecimal.valueOf(milliamps).stripTrailingZeros().toPlainString()
                + " mA",
            "the nearest is " + nearest + " mA",
            new Diagnostic.Fix("Change to " + nearest + " mA", origin.span(), nearest + " mA"));
    return false;
  }

  private void refuseSecond(String one, String other, String what) {
    List<String> both = stated.keys().stream().filter(List.of(one, other)::contains).toList();
    if (both.size() == 2) {
      stated.refuse(
          both.get(1),
          DiagnosticId.DUPLICATE_NAME,
          "'" + both.get(0) + "' already gives " + what,
          "state '" + one + "' or '" + other + "', not both");
    }
  }

  private Optional<Double> positive(String key) {
    Optional<Double> amount = quantity(key);
    if (amount.isPresent() && !(amount.get() > 0 && Double.isFinite(amount.get()))) {
      context
          .reporter()
          .report(
              DiagnosticId.OUT_OF_RANGE,
              value(key).orElseThrow(),
              "'" + key + "' must be " + (amount.get() > 0 ? "far smaller" : "more than 0"),
              "write the value of your board, or leave the property out");
      return Optional.empty();
    }
    return amount;
  }

  private Optional<Double> quantity(String key) {
    return value(key)
        .flatMap(
            expr -> context.constants().quantity(expr, Vocabulary.dimension(key).orElseThrow()));
  }

  private Optional<Expr> value(String key) {
    return stated.get(key, QuantityProperty.class).map(QuantityProperty::getValue);
  }
}
