package org.ledscript.dsl.internal.diagnostics;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * A diagnostic's entry in the catalogue: the resource {@code catalogue/ID.md}.
 *
 * @param summary one sentence
 * @param details Markdown paragraphs on the cause and the remedies
 * @param example a whole script that gives this diagnostic and no other
 */
public record Explanation(DiagnosticId id, String summary, String details, String example) {
  private static final String OPEN = "```led-failing\n";
  private static final String CLOSE = "```\n";

  public static Explanation of(DiagnosticId id) {
    String text = resource(id.text() + ".md");
    int summaryEnd = text.indexOf("\n\n");
    int fence = text.indexOf(OPEN);
    return new Explanation(
        id,
        text.substring(0, summaryEnd),
        text.substring(summaryEnd, fence).strip(),
        text.substring(fence + OPEN.length(), text.lastIndexOf(CLOSE)));
  }

  /** The entry for a terminal. */
  public String text() {
    String heading = id.severity().text() + "[" + id.text() + "]: " + summary;
    String indented = example.replaceAll("(?m)^(?=.)", "    ");
    return heading + "\n\n" + details + "\n\nExample:\n\n" + indented;
  }

  /** The entry without a heading. */
  public String markdown() {
    return summary + "\n\n" + details + "\n\n" + OPEN + example + CLOSE;
  }

  private static String resource(String name) {
    try (InputStream in = Explanation.class.getResourceAsStream("catalogue/" + name)) {
      if (in == null) {
        throw new IllegalStateException("The catalogue lacks " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
