package org.ledscript.cli.internal.command;

import java.util.List;

/** Every command, by name. A switch loads only the class that is asked for. */
public final class Commands {
  /** In the order of the help text. */
  public static final List<String> NAMES =
      List.of(
          "new check run preview render trace replay build test report fmt import identify explain lsp dap"
              .split(" "));

  private Commands() {}

  public static Subcommand create(String name) {
    return switch (name) {
      case "new" -> new NewCommand();
      case "build" -> new BuildCommand();
      case "check" -> new CheckCommand();
      case "fmt" -> new FmtCommand();
      case "import" -> new ImportCommand();
      case "explain" -> new ExplainCommand();
      case "report" -> new ReportCommand();
      case "test" -> new TestCommand();
      case "lsp" -> new LspCommand();
      case "dap" -> new DapCommand();
      case "run" -> new RunCommand();
      case "preview" -> new PreviewCommand();
      case "render" -> new RenderCommand();
      case "trace" -> new TraceCommand();
      case "replay" -> new ReplayCommand();
      case "identify" -> new IdentifyCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
