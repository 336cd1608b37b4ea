package org.ledscript.dsl.internal.tools.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.datasheet.QuantityText;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.diagnostics.print.FileNames;
import org.ledscript.dsl.internal.diagnostics.print.Tally;
import org.ledscript.dsl.internal.diagnostics.print.Visible;
import org.ledscript.dsl.internal.generate.c.PlayerSize;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.Electrics;

/** The report as tables for a design review. */
final class ReportText {
  private static final String UNKNOWN = "-";

  private final Report report;
  private final Path base;
  private final StringBuilder text = new StringBuilder();

  ReportText(Report report, Path base) {
    this.report = report;
    this.base = base;
  }

  String text() {
    text.append("# ").append(Visible.text(FileNames.shown(base, report.file))).append("\n\n");
    text.append(Tally.count(report.findings.errors(), "error")).append(", ");
    text.append(Tally.count(report.findings.warnings(), "warning"));
    text.append(
        ". Each figure is for its worst frame; where inputs decide, it is an upper bound.\n");
    if (!report.chains.isEmpty()) {
      section("Supply", supply());
      section("Heat", heat());
      section("Scan and blink", rates());
      section("Bus", bus());
    }
    report.playerSize.ifPresent(this::playerSize);
    if (!report.skipped.isEmpty()) {
      section("Not checked", skipped());
    }
    return text.toString();
  }

  private void section(String title, Table table) {
    text.append("\n## ").append(title).append("\n\n").append(table.text());
  }

  private Table supply() {
    Table table = new Table(2, List.of("Chain", "Worst frame", "Supply", "Mean", "Peak", "Budget"));
    for (ChainFigures figures : report.chains) {
      Electrics electrics = figures.chain().electrics();
      SourceMap.Origin origin = figures.worstFrame();
      table.add(
          List.of(
              figures.chain().name(),
              origin == null ? "all dark" : place(origin.span()),
              stated(electrics.supplyVolts(), QuantityText::volts),
              figure(figures.meanMilliamps(), QuantityText::milliamps),
              figure(figures.peakMilliamps(), QuantityText::milliamps),
              stated(electrics.budgetMilliamps(), QuantityText::milliamps)));
    }
    return table;
  }

  private Table heat() {
    return byChip(
        List.of(
            "Lit", "Brightness", "Segment", "Mean", "Power", "Limit", "At ambient", "Max ambient"),
        (chain, chip) ->
            List.of(
                Integer.toString(chip.lit()),
                chip.brightness() == null ? "lamp test" : chip.brightness().toString(),
                figure(chip.segmentMilliamps(), QuantityText::milliamps),
                figure(chip.meanMilliamps(), QuantityText::milliamps),
                figure(chip.watts(), watts -> QuantityText.plain(watts) + " W"),
                figure(chip.limitWatts(), watts -> QuantityText.plain(watts) + " W"),
                QuantityText.celsius(chain.electrics().ambientCelsius()),
                figure(chip.maxAmbientCelsius(), QuantityText::celsius)));
  }

  private Table rates() {
    return byChip(
        List.of("Lines scanned", "Scan rate", "Oscillator", "Slow blink", "Fast blink"),
        (chain, chip) ->
            List.of(
                Integer.toString(chip.scanDigits()),
                figure(chip.scanHz(), QuantityText::hertz),
                chip.oscillatorHz() == null
                    ? UNKNOWN
                    : figure(chip.oscillatorHz() / 1e3, kilo -> QuantityText.hertz(1e3 * kilo)),
                figure(chip.slowBlinkHz(), QuantityText::hertz),
                figure(chip.fastBlinkHz(), QuantityText::hertz)));
  }

  private Table bus() {
    Table table =
        new Table(
            1,
            List.of("Chain", "Clock", "Full rewrite", "Refresh", "Longest update", "Highest load"));
    for (ChainFigures figures : report.chains) {
      Chain chain = figures.chain();
      table.add(
          List.of(
              chain.name(),
              QuantityText.hertz(chain.clockHz()),
              figure(figures.rewriteMs(), ReportText::ms),
              chain.refreshMs() == 0 ? "off" : ms(chain.refreshMs()),
              figure(figures.longestUpdateMs(), ReportText::ms),
              String.format(Locale.ROOT, "%.1f %%", 100 * figures.busLoad())));
    }
    return table;
  }

  private void playerSize(PlayerSize playerSize) {
    if (!playerSize.tableBytes().isEmpty()) {
      section("Tables in the generated C", tables(playerSize.tableBytes()));
    }
    Table ram = new Table(1, List.of("Controller", "Bytes"));
    ram.add(List.of("8-bit (AVR)", Integer.toString(playerSize.ramOn8Bit())));
    ram.add(List.of("32-bit (ARM, ESP, RISC-V)", Integer.toString(playerSize.ramOn32Bit())));
    section("RAM of the C player, without its stack", ram);
  }

  private static Table tables(Map<String, Integer> bytes) {
    Table table = new Table(1, List.of("Table", "Bytes"));
    bytes.forEach((kind, size) -> table.add(List.of(kind, size.toString())));
    table.add(
        List.of("total", Integer.toString(bytes.values().stream().mapToInt(size -> size).sum())));
    return table;
  }

  private Table skipped() {
    Table table = new Table(4, List.of("Chain", "What", "Diagnostic", "Needs"));
    report.skipped.forEach(
        each -> table.add(List.of(each.chain(), each.subject(), each.id().text(), each.needs())));
    return table;
  }

  /** Neighbours with the same figures share a row. */
  private Table byChip(
      List<String> headings, BiFunction<Chain, ChipFigures, List<String>> figures) {
    Table table =
        new Table(2, Stream.concat(Stream.of("Chips", "Part"), headings.stream()).toList());
    for (ChainFigures chain : report.chains) {
      List<ChipFigures> chips = chain.chips();
      List<List<String>> rows =
          chips.stream()
              .map(
                  chip ->
                      Stream.concat(
                              Stream.of(chip.part()), figures.apply(chain.chain(), chip).stream())
                          .toList())
              .toList();
      boolean byIc = chips.size() > chain.chain().parts().size();
      int first = 0;
      for (int last = 0; last < rows.size(); last++) {
        if (last + 1 == rows.size() || !rows.get(last + 1).equals(rows.get(first))) {
          String run = first == last ? Integer.toString(first) : first + ".." + last;
          String name = chain.chain().name() + (byIc ? ", IC " + run : "[" + run + "]");
          table.add(Stream.concat(Stream.of(name), rows.get(first).stream()).toList());
          first = last + 1;
        }
      }
    }
    return table;
  }

  private String place(Span span) {
    return (span.file().equals(report.file) ? "line " : FileNames.shown(base, span.file()) + ":")
        + span.line();
  }

  private static String ms(double value) {
    return QuantityText.plain(value) + " ms";
  }

  private static String figure(@Nullable Double value, DoubleFunction<String> unit) {
    return value == null ? UNKNOWN : unit.apply(QuantityText.rounded(value));
  }

  private static String stated(@Nullable Double value, DoubleFunction<String> unit) {
    return value == null ? UNKNOWN : unit.apply(value);
  }
}
