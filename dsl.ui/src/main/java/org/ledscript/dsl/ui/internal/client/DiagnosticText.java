package org.ledscript.dsl.ui.internal.client;

import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** How a diagnostic reads, in the editor and in the Problems view alike. */
public final class DiagnosticText {
  private DiagnosticText() {}

  public static boolean isError(Diagnostic diagnostic) {
    return diagnostic.getSeverity() == DiagnosticSeverity.Error;
  }

  public static boolean isSyntaxError(Diagnostic diagnostic) {
    return diagnostic.getCode() != null && "syntax".equals(diagnostic.getCode().get());
  }

  /** The message, and the id that {@code allow} and {@code ledscript explain} take. */
  public static String text(Diagnostic diagnostic) {
    String message = diagnostic.getMessage().getLeft();
    return diagnostic.getCode() == null
        ? message
        : message + " [" + diagnostic.getCode().get() + "]";
  }
}
