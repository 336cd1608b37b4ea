package org.ledscript.dsl.internal.xtext;

import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.ledscript.dsl.internal.ast.Script;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.parse.Lines;
import org.ledscript.dsl.internal.validation.LedscriptValidator;

/**
 * Gives Xtext the compiler's diagnostics, with their ids as issue codes. The command and the
 * language server call the compiler themselves, and never this.
 */
public class CompilerValidator extends LedscriptValidator {
  @Check(CheckType.NORMAL)
  public void compiles(Script script) {
    XtextResource resource = (XtextResource) script.eResource();
    // Xtext reports syntax errors itself, and the compiler stops at them.
    if (resource.getParseResult().hasSyntaxErrors()) {
      return;
    }
    Compilation compilation = Compiler.compile(resource);
    Lines lines = new Lines(resource.getParseResult().getRootNode().getText());
    for (Diagnostic found : compilation.diagnostics()) {
      Span span = found.span();
      if (span.file().equals(compilation.file())) {
        int start = lines.offset(span.line(), span.column());
        accept(script, found, "", start, lines.offset(span.endLine(), span.endColumn()) - start);
      } else {
        // An issue can only be placed in the resource that is being validated.
        accept(
            script,
            found,
            "in " + span.file().getFileName() + ", line " + span.line() + ": ",
            0,
            0);
      }
    }
  }

  private void accept(Script script, Diagnostic found, String prefix, int offset, int length) {
    String message = prefix + found.fullMessage();
    if (found.id().severity() == DiagnosticId.Severity.ERROR) {
      acceptError(message, script, offset, length, found.id().text());
    } else {
      acceptWarning(message, script, offset, length, found.id().text());
    }
  }
}
