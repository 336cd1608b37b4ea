package org.ledscript.cli.internal.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.cli.internal.output.render.OutputFormat;
import picocli.CommandLine.Option;

/** The outputs that {@code render} and {@code replay} share. */
final class PictureOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "The file to write: .gif or .html for all of it, .png or .svg for the last picture,"
              + " .jsonl for frames, .txt for text. Default: stdout.")
  private @Nullable Path file;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES}. Default: by the file's name, or text on stdout.")
  private @Nullable OutputFormat format;

  Destination destination(Io io) {
    return Destination.of(io, file);
  }

  OutputFormat format(Io io) {
    Path named = destination(io).file();
    if (named == null) {
      if (format != null && format.isBinary() && io.terminal().onOut()) {
        throw Failure.usage("a terminal cannot show a " + format + "; add -o FILE." + format);
      }
      return format == null ? OutputFormat.TEXT : format;
    }
    return format != null
        ? format
        : OutputFormat.of(named)
            .orElseThrow(
                () ->
                    Failure.usage(
                        "cannot tell the format of "
                            + named
                            + "; end its name in .gif, .png, .svg, .html, .jsonl or .txt, or add --format"));
  }
}
