package org.ledscript.dsl.internal.diagnostics.print;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId.Severity;
import org.ledscript.dsl.internal.diagnostics.Span;

/** Prints diagnostics for people: the cause, the source line with carets, and the remedy. */
public final class TextPrinter {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String BLUE = "1;34";

  private final Path base;
  private final boolean colour;
  private final SourceLines lines = new SourceLines();

  /** Files under {@code base}, usually the working directory, are named relative to it. */
  public TextPrinter(Path base, boolean colour) {
    this.base = base;
    this.colour = colour;
  }

  /** Each diagnostic followed by a blank line; empty if there are none. */
  public String print(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(d -> print(d) + "\n").collect(Collectors.joining());
  }

  /** One diagnostic, ending in a line feed. */
  public String print(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    Severity severity = diagnostic.id().severity();
    String tint = severity == Severity.ERROR ? RED : YELLOW;
    String number = Integer.toString(span.line());
    String margin = " ".repeat(number.length());
    String bar = paint(BLUE, margin + " |");

    StringBuilder text = new StringBuilder();
    text.append(paint(tint, severity.text() + "[" + diagnostic.id().text() + "]"))
        .append(paint(BOLD, ": " + Visible.text(diagnostic.message())))
        .append('\n');
    text.append(paint(BLUE, margin + "--> ")).append(place(span)).append('\n');
    lines
        .line(span.file(), span.line())
        .map(line -> Excerpt.of(line, span))
        .ifPresent(
            excerpt -> {
              text.append(bar).append('\n');
              text.append((paint(BLUE, number + " |") + " " + excerpt.text()).stripTrailing());
              text.append('\n').append(bar).append(" ".repeat(excerpt.indent() + 1));
              text.append(paint(tint, "^".repeat(excerpt.carets()))).append('\n');
            });
    if (!diagnostic.remedy().isEmpty()) {
      text.append(paint(BLUE, margin + " = ")).append(paint(BOLD, "help: "));
      text.append(Visible.text(diagnostic.remedy())).append('\n');
    }
    return text.toString();
  }

  /** {@code file:line:column}, as terminals and editors make links of it. */
  public String place(Span span) {
    return Visible.text(FileNames.shown(base, span.file()))
        + ":"
        + span.line()
        + ":"
        + span.column();
  }

  private String paint(String style, String text) {
    return colour ? "\u001b[" + style + "m" + text + "\u001b[0m" : text;
  }
}
