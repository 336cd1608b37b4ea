package org.ledscript.dsl.internal.generate.common;

import org.ledscript.dsl.internal.diagnostics.Diagnostic;

/** A correct script cannot take the form that was asked for. */
public final class GenerationException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  GenerationException(Diagnostic diagnostic) {
    super(diagnostic.fullMessage(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
