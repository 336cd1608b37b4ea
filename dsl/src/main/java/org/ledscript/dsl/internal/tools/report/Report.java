package org.ledscript.dsl.internal.tools.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ledscript.dsl.internal.analysis.datasheet.DataSheetChecks;
import org.ledscript.dsl.internal.analysis.datasheet.Skipped;
import org.ledscript.dsl.internal.analysis.worstcase.BusPeaks;
import org.ledscript.dsl.internal.analysis.worstcase.Peaks;
import org.ledscript.dsl.internal.analysis.worstcase.WorstCase;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.diagnostics.print.Tally;
import org.ledscript.dsl.internal.generate.Generators;
import org.ledscript.dsl.internal.generate.c.PlayerSize;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.program.Program;

/** The figures of one script, whether or not they are within their limits. */
public final class Report {
  final Path file;
  final List<ChainFigures> chains = new ArrayList<>();
  final List<Skipped> skipped;
  final Tally findings;

  final Optional<PlayerSize> playerSize;

  public Report(Compilation compilation, Program program) {
    file = compilation.file();
    findings = Tally.of(compilation.diagnostics());
    WorstCase worstCase = new WorstCase(program);
    Peaks peaks = worstCase.peaks();
    BusPeaks traffic = worstCase.traffic();
    for (int i = 0; i < program.board().chains().size(); i++) {
      Chain chain = program.board().chains().get(i);
      Peaks.Peak peak = peaks.ofChain(i);
      chains.add(
          new ChainFigures(
              chain,
              peak.meanMilliamps(),
              peaks.surgeMilliamps(i),
              Optional.ofNullable(peak.provenance().statement())
                  .flatMap(compilation.sources()::of)
                  .orElse(null),
              BusPeaks.ms(worstCase.rewriteBits(i), chain),
              BusPeaks.ms(traffic.longestBits(i), chain),
              traffic.load(i),
              peak.chips().stream().map(chip -> ChipFigures.of(chip, peaks.use(chip))).toList()));
    }
    skipped = DataSheetChecks.skipped(program, worstCase);
    playerSize = Generators.playerSize(compilation);
  }

  /** Markdown that also reads well in a terminal. Files are named relative to {@code base}. */
  public String text(Path base) {
    return new ReportText(this, base).text();
  }

  public String json(Path base) {
    return ReportJson.print(this, base);
  }
}
