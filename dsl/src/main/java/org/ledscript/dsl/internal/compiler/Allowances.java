package org.ledscript.dsl.internal.compiler;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.ast.AllowDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Nearest;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.StringLiterals;

/** The {@code allow} declarations. Those of the main script also cover what it imports. */
final class Allowances {
  private record Allowed(Path file, DiagnosticId id) {}

  private final Path mainFile;
  private final Set<Allowed> allowed = new HashSet<>();

  Allowances(Path mainFile, List<AllowDeclaration> declarations, Reporter reporter) {
    this.mainFile = mainFile;
    for (AllowDeclaration declaration : declarations) {
      Span span = reporter.span(declaration, Literals.ALLOW_DECLARATION__ID);
      String text = declaration.getId();
      DiagnosticId id =
          Stream.of(DiagnosticId.values())
              .filter(known -> known.text().equals(text))
              .findFirst()
              .orElse(null);
      if (id == null) {
        List<String> warnings =
            Stream.of(DiagnosticId.values())
                .filter(Allowances::isWarning)
                .map(warning -> StringLiterals.quote(warning.text()))
                .toList();
        String quoted = StringLiterals.quote(text);
        reporter.report(
            Nearest.diagnostic(
                DiagnosticId.UNKNOWN_NAME,
                span,
                "there is no warning " + quoted,
                quoted,
                warnings));
      } else if (isWarning(id)) {
        allowed.add(new Allowed(span.file(), id));
      } else {
        reporter.report(
            DiagnosticId.WRONG_TYPE,
            span,
            "'" + text + "' is an error, and only warnings can be allowed",
            "remove this declaration and fix the cause");
      }
    }
  }

  boolean silence(Diagnostic diagnostic) {
    return allowed.contains(new Allowed(mainFile, diagnostic.id()))
        || allowed.contains(new Allowed(diagnostic.span().file(), diagnostic.id()));
  }

  private static boolean isWarning(DiagnosticId id) {
    return id.severity() == DiagnosticId.Severity.WARNING;
  }
}
