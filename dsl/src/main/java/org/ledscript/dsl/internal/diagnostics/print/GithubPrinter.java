package org.ledscript.dsl.internal.diagnostics.print;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.Span;

/** Prints diagnostics as workflow commands, which GitHub Actions turns into annotations. */
public final class GithubPrinter {
  private GithubPrinter() {}

  public static String print(Path base, List<Diagnostic> diagnostics) {
    StringBuilder text = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      Span span = diagnostic.span();
      text.append(
          String.format(
              Locale.ROOT,
              "::%s file=%s,line=%d,endLine=%d%s,title=%s::%s\n",
              diagnostic.id().severity().text(),
              property(FileNames.withSlashes(Repositories.relative(base, span.file()))),
              span.line(),
              span.endLine(),
              columns(span),
              diagnostic.id().text(),
              data(diagnostic.fullMessage())));
    }
    return text.toString();
  }

  /** GitHub takes columns only within one line. */
  private static String columns(Span span) {
    return span.line() == span.endLine()
        ? ",col=" + span.column() + ",endColumn=" + span.endColumn()
        : "";
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
