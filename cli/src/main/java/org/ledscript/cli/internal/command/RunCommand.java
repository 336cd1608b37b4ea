package org.ledscript.cli.internal.command;

import java.io.IOException;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.cli.internal.live.Events;
import org.ledscript.cli.internal.live.LiveShow;
import org.ledscript.cli.internal.live.Show;
import org.ledscript.cli.internal.live.ShowOutput;
import org.ledscript.cli.internal.live.SpiOutput;
import org.ledscript.cli.internal.live.TerminalOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Play a script in real time.",
    footer = "%nLines of the form NAME=VALUE on stdin set inputs. Ctrl-C stops.")
final class RunCommand implements Subcommand {
  @Mixin private ShowOptions options;
  @Mixin private SpiOptions spi;

  @Option(names = "--watch", description = "Start again whenever the script is saved.")
  private boolean watch;

  @Override
  public int run(Io io) throws IOException {
    long lengthMs = options.lengthMs().orElse(LiveShow.UNLIMITED);
    try (Events events = new Events(io.in())) {
      ScriptLoader scripts = new ScriptLoader(io);
      CompiledScript script = scripts.load(options.file());
      Show show = options.show(script.program(), io);
      if (watch) {
        events.watch(script.compilation());
      }
      ShowOutput output = spi.given() ? new SpiOutput(spi::connect) : new TerminalOutput(io);
      return new LiveShow(
              io, output, events, show, saved -> options.show(scripts.accept(saved).program(), io))
          .play(lengthMs);
    }
  }
}
