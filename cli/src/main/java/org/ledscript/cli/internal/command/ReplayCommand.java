package org.ledscript.cli.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ledscript.cli.internal.capture.Capture;
import org.ledscript.cli.internal.capture.Pin;
import org.ledscript.cli.internal.capture.Replay;
import org.ledscript.cli.internal.capture.WarningLog;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.cli.internal.console.Progress;
import org.ledscript.cli.internal.output.render.OutputFormat;
import org.ledscript.cli.internal.output.render.Renderer;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show what the LEDs did in a logic-analyser capture.")
final class ReplayCommand implements Subcommand {
  private static final String SIGNAL = "[CHAIN=]SIGNAL";

  @Parameters(index = "0", paramLabel = "FILE", description = "The script that has the hardware.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "CAPTURE",
      description = "A .trace, .vcd or .sr file, or a .csv from Saleae Logic.")
  private Path captureFile;

  @Mixin private PictureOptions pictures;

  @Option(names = "--clk", paramLabel = SIGNAL, description = "The signal that is the clock.")
  private List<String> clock = new ArrayList<>();

  @Option(names = "--data", paramLabel = SIGNAL, description = "The data going to the chips.")
  private List<String> data = new ArrayList<>();

  @Option(names = "--cs", paramLabel = SIGNAL, description = "The chip select: CS, LOAD or CE.")
  private List<String> select = new ArrayList<>();

  @Option(names = "--rs", paramLabel = SIGNAL, description = "The register select of an HCMS.")
  private List<String> registerSelect = new ArrayList<>();

  @Override
  public int run(Io io) throws IOException {
    OutputFormat format = pictures.format(io);
    Destination destination = pictures.destination(io);
    destination.refuseToOverwrite(List.of(captureFile));
    if (Files.readAttributes(captureFile, BasicFileAttributes.class).isDirectory()) {
      throw Failure.usage(captureFile + " is a folder; name a capture in it");
    }
    ScriptLoader scripts = new ScriptLoader(io);
    Board board = scripts.load(file).program().board();
    destination.refuseToOverwrite(scripts.read());
    if (board.displays().isEmpty()) {
      throw Failure.input(
          file + " has no display to show; declare one, as in: display sign: matrix on bus");
    }
    destination.write(
        "Replaying",
        (out, progress) ->
            replay(
                io,
                board,
                format.open(out, captureFile.getFileName().toString(), board),
                progress));
    return ExitCode.OK;
  }

  private void replay(Io io, Board board, Renderer renderer, Progress progress) throws IOException {
    Map<Pin, List<String>> signals =
        Map.of(
            Pin.CLOCK,
            clock,
            Pin.DATA,
            data,
            Pin.SELECT,
            select,
            Pin.REGISTER_SELECT,
            registerSelect);
    WarningLog warnings =
        new WarningLog(
            message -> {
              progress.wipe();
              // On a terminal, a warning then stands beside the frame that it explains.
              io.out().flush();
              io.warning(message);
            });
    SimulatedBoard chips = new SimulatedBoard(board);
    chips.onWarning(warnings);
    Replay replay = new Replay(chips, renderer::add);
    try {
      new Capture(captureFile, board.chains(), signals, progress).read(replay);
    } catch (BadFileException e) {
      progress.wipe();
      io.out().flush();
      new ScriptLoader(io).print(List.of(e.in(captureFile)));
      throw Failure.reported(ExitCode.FAILED);
    }
    warnings.summarize();
    if (replay.pulses() == 0) {
      progress.wipe();
      io.warning(
          "the capture holds no transfer (chip select low, then high); check that it has the right signals");
    } else {
      chips.warnOfFinalState();
    }
    renderer.finish(chips.nanos(), true);
  }
}
