package org.ledscript.cli.internal.output.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.ledscript.cli.internal.output.terminal.FrameText;
import org.ledscript.dsl.ide.internal.preview.PreviewPage;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.simulator.Frame;

/** The kinds of file that frames can become. */
public enum OutputFormat {
  TEXT(".txt"),
  FRAMES(".jsonl"),
  GIF(".gif"),
  PNG(".png"),
  SVG(".svg"),
  HTML(".html");

  private final String extension;

  OutputFormat(String extension) {
    this.extension = extension;
  }

  public static Optional<OutputFormat> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith(format.extension)).findFirst();
  }

  public boolean isBinary() {
    return this == PNG || this == GIF;
  }

  public Renderer open(OutputStream out, String title, Board board) throws IOException {
    return switch (this) {
      case TEXT -> new Listing(out, FrameText::logEntry);
      case FRAMES -> new Listing(out, frame -> frame.toJson() + "\n");
      case GIF -> new GifRenderer(out, board.displays());
      case PNG -> new PngRenderer(out, board.displays());
      case SVG -> new SvgRenderer(out, board.displays());
      case HTML -> new Html(new PreviewPage(out, title, board));
    };
  }

  /** The name that users type. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private record Listing(OutputStream out, Function<Frame, String> entry) implements Renderer {
    @Override
    public void add(Frame frame) throws IOException {
      out.write(entry.apply(frame).getBytes(UTF_8));
    }

    @Override
    public void finish(long endNanos, boolean ended) throws IOException {
      out.flush();
    }
  }

  private record Html(PreviewPage page) implements Renderer {
    @Override
    public void add(Frame frame) throws IOException {
      page.add(frame);
    }

    @Override
    public void finish(long endNanos, boolean ended) throws IOException {
      page.finish(endNanos, ended);
    }
  }
}
