package org.ledscript.cli.internal.command;

import java.io.IOException;
import java.util.OptionalLong;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.cli.internal.output.render.OutputFormat;
import org.ledscript.cli.internal.output.render.Renderer;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.Frame;
import org.ledscript.runtime.internal.simulator.session.Playback;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Make a GIF, PNG, SVG or HTML page of a script, or list its frames.")
final class RenderCommand implements Subcommand {
  @Mixin private PictureOptions pictures;
  @Mixin private ShowOptions options;

  @Override
  public int run(Io io) throws IOException {
    OutputFormat format = pictures.format(io);
    OptionalLong lengthMs = options.lengthMs();
    Destination destination = pictures.destination(io);
    ScriptLoader scripts = new ScriptLoader(io);
    Program program = scripts.load(options.file()).program();
    destination.refuseToOverwrite(scripts.read());
    Playback playback = options.show(program, io).start();
    String title = options.file().getFileName().toString();
    destination.write(
        "Rendering",
        (out, progress) -> {
          Renderer renderer = format.open(out, title, program.board());
          ShowRecorder recording = new ShowRecorder(io, lengthMs, playback, progress);
          playback.showTo(renderer::add).showTo(frame -> recording.report());
          Playback.Outcome outcome = recording.play();
          renderer.finish(outcome.ms() * Frame.NANOS_PER_MS, outcome.ended());
        });
    return ExitCode.OK;
  }
}
