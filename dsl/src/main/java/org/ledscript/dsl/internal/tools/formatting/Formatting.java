package org.ledscript.dsl.internal.tools.formatting;

import com.google.common.base.CharMatcher;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.ExceptionAcceptor;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.io.SourceText;
import org.ledscript.dsl.internal.parse.GuardedParser;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.ScriptResources;
import org.ledscript.dsl.internal.parse.errors.SyntaxErrors;

/** Formats a script's text, and makes sure that only its blanks have changed. */
public final class Formatting {
  /** The text in the standard layout, or else the errors that keep it from being formatted. */
  public record Result(Optional<String> text, List<Diagnostic> errors) {}

  private record Token(EObject grammarElement, String text) {}

  private Formatting() {}

  /**
   * Keeps the kind of line end that the first line has. Imports are not read.
   *
   * @param file names the script in errors
   */
  public static Result format(Path file, String text) {
    XtextResource script = Compiler.parse(file, SourceText.withUnixLineEnds(text));
    Reporter reporter = new Reporter();
    SyntaxErrors.report(script, reporter);
    if (reporter.errorCount() > 0) {
      return new Result(Optional.empty(), reporter.diagnostics());
    }
    String formatted = layOut(script);
    if (!formatted.equals(script.getParseResult().getRootNode().getText())) {
      XtextResource again = Compiler.parse(file, formatted);
      if (again.getParseResult() instanceof GuardedParser.Refused refused) {
        Diagnostic limit = refused.reason().in(ScriptResources.file(script));
        return new Result(
            Optional.empty(),
            List.of(
                new Diagnostic(
                    limit.id(),
                    limit.span(),
                    "once formatted, " + limit.message(),
                    limit.remedy())));
      }
      if (again.getParseResult().hasSyntaxErrors()
          || !Iterables.elementsEqual(tokens(script), tokens(again))) {
        throw new IllegalStateException("formatting would change the meaning of " + file);
      }
    }
    return new Result(
        Optional.of(formatted.replace("\n", SourceText.firstLineEnd(text))), List.of());
  }

  private static String layOut(XtextResource script) {
    IResourceServiceProvider services = script.getResourceServiceProvider();
    ITextRegionAccess regions =
        services.get(TextRegionAccessBuilder.class).forNodeModel(script).create();
    FormatterRequest request = services.get(FormatterRequest.class).setTextRegionAccess(regions);
    request.setExceptionHandler(ExceptionAcceptor.THROWING);
    return regions.getRewriter().renderToString(services.get(IFormatter2.class).format(request));
  }

  /** Every token with the part of the grammar that took it, and every comment less its blanks. */
  private static Iterable<Token> tokens(XtextResource script) {
    return FluentIterable.from(script.getParseResult().getRootNode().getLeafNodes())
        .transform(
            leaf ->
                new Token(
                    leaf.getGrammarElement(),
                    leaf.isHidden()
                        ? CharMatcher.whitespace().removeFrom(leaf.getText())
                        : leaf.getText()))
        .filter(token -> !token.text().isEmpty());
  }
}
