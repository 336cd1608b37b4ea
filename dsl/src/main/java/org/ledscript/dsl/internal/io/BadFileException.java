package org.ledscript.dsl.internal.io;

import java.nio.file.Path;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Span;

/** A file cannot be used. The message gives the cause and leaves naming the file to the caller. */
public final class BadFileException extends Exception {
  private static final long serialVersionUID = 1L;

  private final DiagnosticId id;
  private final String remedy;
  private final int line;
  private final int column;

  private BadFileException(DiagnosticId id, String message, String remedy, int line, int column) {
    super(message, null, false, false);
    this.id = id;
    this.remedy = remedy;
    this.line = line;
    this.column = column;
  }

  public static BadFileException unreadable(String message, String remedy) {
    return new BadFileException(DiagnosticId.FILE_UNREADABLE, message, remedy, 0, 0);
  }

  public static BadFileException tooLarge(String message, String remedy) {
    return new BadFileException(DiagnosticId.LIMIT_EXCEEDED, message, remedy, 0, 0);
  }

  /** The same fault, with its place in the file. */
  public BadFileException at(int line, int column) {
    return new BadFileException(id, getMessage(), remedy, line, column);
  }

  /** The fault as a diagnostic at a place that a script itself holds. */
  public Diagnostic at(Span span) {
    return new Diagnostic(id, span, getMessage(), remedy);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** The fault as a diagnostic inside the file itself. */
  public Diagnostic in(Path file) {
    Span span =
        line == 0 ? new Span(file, 1, 1, 1, 1) : new Span(file, line, column, line, column + 1);
    return at(span);
  }

  /** The fault as a diagnostic at the place where a script names the file. */
  public Diagnostic namedAt(Span span, String fileName) {
    String place = line == 0 ? "" : ", line " + line;
    return new Diagnostic(
        id, span, "cannot read \"" + fileName + "\"" + place + ": " + getMessage(), remedy);
  }
}
