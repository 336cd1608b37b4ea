package org.ledscript.cli.internal.console;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;

/** Opens the user's web browser. */
public final class Browser {
  private Browser() {}

  /** Does not wait for it, and only warns if it fails. */
  public static void open(String address, Io io) {
    List<String> command = command(address, io.environment().getOrDefault("BROWSER", ""));
    Thread opener =
        new Thread(
            () -> {
              if (!succeeds(command)) {
                io.warning(command.get(0) + " opened no browser; open " + address + " yourself");
              }
            },
            "browser");
    opener.setDaemon(true);
    opener.start();
  }

  private static boolean succeeds(List<String> command) {
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      process.getOutputStream().close();
      return process.waitFor() == 0;
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }

  private static List<String> command(String address, String chosen) {
    String system = System.getProperty("os.name");
    if (!chosen.isBlank()) {
      return List.of(chosen, address);
    }
    return system.startsWith("Windows")
        ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
        : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
  }
}
