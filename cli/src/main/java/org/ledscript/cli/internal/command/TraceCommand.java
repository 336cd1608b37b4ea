package org.ledscript.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.ledscript.cli.internal.capture.PulseWriter;
import org.ledscript.cli.internal.capture.TraceWriter;
import org.ledscript.cli.internal.capture.VcdWriter;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.cli.internal.output.render.OutputFormat;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.session.Playback;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print the bytes that a script sends, or write them as a VCD waveform.")
final class TraceCommand implements Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write: .trace, or .vcd for bit timing. Default: stdout.")
  private @Nullable Path file;

  @Mixin private ShowOptions options;

  @Override
  public int run(Io io) throws IOException {
    OptionalLong lengthMs = options.lengthMs();
    Destination destination = Destination.of(io, file);
    if (destination.hasExtension(".sr")
        || (file != null
            && OutputFormat.of(file).filter(format -> format != OutputFormat.TEXT).isPresent())) {
      throw Failure.usage(
          "trace cannot write "
              + file
              + "; name a .trace or .vcd file, or use render for pictures");
    }
    ScriptLoader scripts = new ScriptLoader(io);
    Program program = scripts.load(options.file()).program();
    destination.refuseToOverwrite(scripts.read());
    Playback playback = options.show(program, io).start();
    List<Chain> chains = program.board().chains();
    destination.write(
        "Tracing",
        (out, progress) -> {
          PulseWriter writer =
              destination.hasExtension(".vcd")
                  ? new VcdWriter(out, chains)
                  : new TraceWriter(out, chains);
          playback.sendTo(
              (chain, control, bytes) -> writer.write(playback.nowMs(), chain, control, bytes));
          new ShowRecorder(io, lengthMs, playback, progress).play();
          writer.finish();
        });
    return ExitCode.OK;
  }
}
