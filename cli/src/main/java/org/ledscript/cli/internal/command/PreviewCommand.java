package org.ledscript.cli.internal.command;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.ledscript.cli.internal.console.Browser;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.ide.internal.web.PreviewServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Play a script in a browser, with controls for its inputs.",
    footer = "%nThe page follows each save, and is served on 127.0.0.1 only. Ctrl-C stops.")
final class PreviewCommand implements Subcommand {
  private static final int LAST_PORT = 65_535;

  @Parameters(paramLabel = "FILE", description = "The script.")
  private Path file = Path.of("");

  @Option(names = "--port", paramLabel = "N", description = "Default: any that is free.")
  private int port;

  @Option(names = "--no-open", description = "Only print the address; open no browser.")
  private boolean noOpen;

  @Override
  public int run(Io io) throws IOException {
    if (port < 0 || port > LAST_PORT) {
      throw Failure.usage("--port takes 1 to " + LAST_PORT + ", or 0 for any that is free");
    }
    if (ModuleLayer.boot().findModule("jdk.httpserver").isEmpty()) {
      throw Failure.usage("this Java lacks the module jdk.httpserver; set JAVA_HOME to a full one");
    }
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw Failure.usage(file + " is a pipe or a device, which cannot be watched; name a file");
    }
    ScriptLoader scripts = new ScriptLoader(io);
    // Errors do not end the command: the page shows them until a save mends them.
    scripts.print(scripts.compile(file).diagnostics());
    try (PreviewServer server = new PreviewServer(file, port)) {
      io.out().print(server.address() + "\n");
      io.out().flush();
      io.note("the page follows each save of " + file + "; Ctrl-C stops");
      if (!noOpen) {
        Browser.open(server.address(), io);
      }
      new CountDownLatch(1).await();
    } catch (BindException e) {
      throw Failure.environment(
          "cannot listen on port %s of 127.0.0.1 (%s); give another --port, or none for a free one"
              .formatted(port, e.getMessage()),
          e);
    } catch (InterruptedException stopped) {
      // That is the only way in which it ends.
    }
    return ExitCode.INTERRUPTED;
  }
}
