package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.analysis.worstcase.BusPeaks;
import org.ledscript.dsl.internal.analysis.worstcase.Update;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.chips.AllowedRange;
import org.ledscript.runtime.internal.families.PartChains;
import org.ledscript.runtime.internal.model.board.Chain;

/** The time that an update takes on the wire, against the time until its branch's next step. */
final class BusTime {
  private BusTime() {}

  /** The time that a refresh takes, against its period. */
  static void checkRefresh(CheckedChain checked) {
    Chain chain = checked.chain();
    if (chain.refreshMs() == 0) {
      return;
    }
    int index = checked.chips().get(0).id().chain();
    double ms = BusPeaks.ms(checked.context().worstCase().rewriteBits(index), chain);
    if (!new AllowedRange(0, chain.refreshMs()).contains(ms)) {
      String least = (long) Math.ceil(ms - 1e-9) + " ms";
      checked.report(
          DiagnosticId.BUS_TOO_SLOW,
          "refresh",
          "a refresh of '"
              + chain.name()
              + "' takes "
              + QuantityText.plain(QuantityText.beside(ms, chain.refreshMs()))
              + " ms at "
              + QuantityText.hertz(chain.clockHz())
              + ", but the next is due after "
              + chain.refreshMs()
              + " ms",
          "refresh every "
              + least
              + " at the very most, or raise the clock; a second or two is usual",
          least);
    }
  }

  static void check(CheckContext context) {
    Update update =
        context.worstCase().hasTimeToSpare() ? null : context.worstCase().traffic().tightest();
    if (update == null || update.fits()) {
      return;
    }
    List<Chain> chains = context.program().board().chains();
    ToDoubleFunction<Integer> time = i -> BusPeaks.ms(update.bits().get(i), chains.get(i));
    int busiest =
        IntStream.range(0, chains.size())
            .boxed()
            .max(Comparator.comparingDouble(time))
            .orElseThrow();
    Chain chain = chains.get(busiest);
    double others = update.ms() - time.applyAsDouble(busiest);
    double room = update.gapMs() - others;
    double clock =
        room > 0
            ? Math.ceil(QuantityText.up(1000 * update.bits().get(busiest) / room))
            : Double.MAX_VALUE;
    boolean reachable = clock <= PartChains.maxClockHz(chain);
    context.report(
        DiagnosticId.BUS_TOO_SLOW,
        context.place(update.provenance().statement()).or(() -> context.place(chain, "clock")),
        "this update can take "
            + QuantityText.plain(QuantityText.beside(update.ms(), update.gapMs()))
            + " ms, with "
            + update.bits().get(busiest)
            + " bits on '"
            + chain.name()
            + "' at "
            + QuantityText.hertz(chain.clockHz())
            + (others > 1e-9 ? " and more on other chains" : "")
            + ", but the next step is due after "
            + update.gapMs()
            + " ms",
        "it would pass with steps of "
            + (long) Math.ceil(update.ms() - 1e-9)
            + " ms or more, or with "
            + (reachable
                ? "a clock of " + QuantityText.hertz(clock) + " or more"
                : "fewer chips on the chain"),
        reachable ? context.fix(chain, "clock", QuantityText.hertz(clock)) : List.of());
  }
}
