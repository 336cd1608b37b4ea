package org.ledscript.dsl.ide.internal.preview;

import com.google.common.hash.Hashing;
import com.google.common.html.HtmlEscapers;
import com.google.gson.Gson;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;
import org.ledscript.dsl.internal.io.SourceText;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.simulator.Frame;

/** Writes, frame by frame, one HTML page that plays them and needs no other file. */
public final class PreviewPage {
  /** Writes {@code <} as an escape, so that no text can end the script element. */
  private static final Gson JSON = new Gson();

  private static final String START =
      """
      new Player(document.body).load(JSON.parse(document.getElementById("recording").textContent));
      """;

  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src '%s'; script-src '%s'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%3$s</title>
      <style>%4$s</style>
      <script type="module">%5$s</script>
      </head>
      <body>
      <h1>%3$s</h1>
      <noscript>This page draws the display with JavaScript.</noscript>
      <script id="recording" type="application/json">
      """;

  private final Writer out;
  private String separator = "\n";

  /** Begins the page. */
  public PreviewPage(OutputStream stream, String title, Board board) throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    String style = resource("player.css");
    String script = modules("dom.js", "segments.js", "display.js", "player.js") + START;
    String heading = HtmlEscapers.htmlEscaper().escape(title);
    out.write(HEAD.formatted(hash(style), hash(script), heading, style, script));
    out.write("{\"displays\":" + JSON.toJson(Panels.of(board)) + ",\"frames\":[");
  }

  /** Adds a frame that is no earlier than the last. */
  public void add(Frame frame) throws IOException {
    out.write(separator + JSON.toJson(Panels.frame(frame)));
    separator = ",\n";
  }

  /**
   * Ends the page, and leaves the stream open.
   *
   * @param ended whether the show was over, so that its last picture is held before it repeats
   */
  public void finish(long endNanos, boolean ended) throws IOException {
    double durationMs = (double) endNanos / Frame.NANOS_PER_MS;
    out.write("\n],\"durationMs\":" + durationMs + ",\"ended\":" + ended + "}\n");
    out.write("</script>\n</body>\n</html>\n");
    out.flush();
  }

  private static String hash(String text) {
    byte[] digest = Hashing.sha256().hashString(text, StandardCharsets.UTF_8).asBytes();
    return "sha256-" + Base64.getEncoder().encodeToString(digest);
  }

  /** Modules that import only each other, as one. */
  private static String modules(String... names) throws IOException {
    StringBuilder joined = new StringBuilder();
    for (String name : names) {
      joined.append(resource(name).replaceAll("(?m)^import [^;]*;\n", ""));
    }
    return joined.toString();
  }

  /**
   * A file of the web pages. A browser hashes it with Unix line ends, whatever the checkout had.
   */
  public static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(PreviewPage.class.getResourceAsStream(name))) {
      return SourceText.withUnixLineEnds(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }
}
