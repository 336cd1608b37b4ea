package org.ledscript.dsl.internal.compiler;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.ledscript.dsl.internal.LedscriptStandaloneSetup;
import org.ledscript.dsl.internal.analysis.datasheet.DataSheetChecks;
import org.ledscript.dsl.internal.analysis.flow.FlowChecks;
import org.ledscript.dsl.internal.ast.AllowDeclaration;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.SourceText;
import org.ledscript.dsl.internal.lower.animation.Lowering;
import org.ledscript.dsl.internal.lower.animation.SignalPauses;
import org.ledscript.dsl.internal.lower.assets.FontLines;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.tests.TestCase;
import org.ledscript.dsl.internal.parse.PlainResourceSet;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.ScriptResources;
import org.ledscript.dsl.internal.parse.errors.SyntaxErrors;
import org.ledscript.dsl.internal.scoping.Imports;
import org.ledscript.runtime.internal.model.program.Program;

/**
 * Compiles scripts. It keeps nothing between calls, so any thread may call it. The paths in a
 * result are absolute.
 */
public final class Compiler {

  private static final Comparator<Diagnostic> BY_PLACE =
      Comparator.comparing((Diagnostic diagnostic) -> diagnostic.span().file())
          .thenComparingInt(diagnostic -> diagnostic.span().line())
          .thenComparingInt(diagnostic -> diagnostic.span().column());

  private Compiler() {}

  /** Compiles a file. If it cannot be read, that is the one diagnostic. */
  public static Compilation compile(Path file) {
    try {
      return compile(file, SourceText.read(file).text());
    } catch (BadFileException e) {
      return refused(file, e);
    }
  }

  /** Compiles a text as if it were saved under this path. Imports are read from disk. */
  public static Compilation compile(Path file, String text) {
    return guarded(file, () -> check(ScriptResources.parse(new PlainResourceSet(), file, text)));
  }

  /** Compiles a loaded script. Imports that its resource set lacks are read from disk into it. */
  public static Compilation compile(XtextResource script) {
    return guarded(ScriptResources.file(script), () -> check(script));
  }

  /** A script within the limits can still be more than a small JVM holds. */
  private static Compilation guarded(Path file, Supplier<Compilation> compiler) {
    try {
      return compiler.get();
    } catch (OutOfMemoryError e) {
      return refused(
          file,
          BadFileException.tooLarge(
              "the script needs more than the "
                  + (Runtime.getRuntime().maxMemory() >> 20)
                  + " MB of memory that Java may use",
              "make it smaller, or give Java more with -Xmx"));
    } catch (StackOverflowError e) {
      return refused(
          file,
          BadFileException.tooLarge(
              "the script nests deeper than Java's stack allows",
              "flatten it, or give Java more with -Xss"));
    }
  }

  private static Compilation check(XtextResource script) {
    return SignalPauses.settle(
        signals -> FontLines.settle(lines -> check(script, lines, signals), Compilation::hasErrors),
        Compilation::hasErrors);
  }

  private static Compilation check(XtextResource script, FontLines lines, SignalPauses signals) {
    Path file = ScriptResources.file(script);
    Reporter reporter = new Reporter();
    reporter.dependsOn(file);
    Imports imports = new Imports(script, reporter);
    imports
        .resources()
        .forEach(resource -> SyntaxErrors.report((XtextResource) resource, reporter));
    if (reporter.errorCount() > 0) {
      List<Diagnostic> diagnostics = reporter.diagnostics().stream().sorted(BY_PLACE).toList();
      return new Compilation(
          file, diagnostics, null, List.of(), new SourceMap(), reporter.dependencies());
    }
    Context context = Context.of(imports.declarations(), reporter);
    Allowances allowances =
        new Allowances(file, context.names().all(AllowDeclaration.class), reporter);
    Optional<Lowering> lowering = Lowering.of(script, context, lines, signals);
    Program program =
        lowering
            .map(
                lowered -> FlowChecks.check(lowered.program(), context.sources(), reporter::report))
            .filter(unused -> reporter.errorCount() == 0)
            .orElse(null);
    List<TestCase> tests = List.of();
    if (program != null) {
      tests = lowering.orElseThrow().tests();
      lowering.orElseThrow().unused().forEach(reporter::report);
      DataSheetChecks.check(program, context.sources(), reporter::report);
    }
    List<Diagnostic> diagnostics =
        reporter.diagnostics().stream()
            .filter(found -> !allowances.silence(found))
            .sorted(BY_PLACE)
            .toList();
    return new Compilation(
        file, diagnostics, program, tests, context.sources(), reporter.dependencies());
  }

  /** Loads the parser, for a caller that has other things to do meanwhile on another thread. */
  public static void prepare() {
    ScriptResources.parse(new PlainResourceSet(), Path.of("empty.led"), "const a = 1");
  }

  /**
   * Parses a text into a resource set of its own, with all of Xtext's services, and checks nothing.
   */
  public static XtextResource parse(Path file, String text) {
    return ScriptResources.parse(
        LedscriptStandaloneSetup.injector().getInstance(XtextResourceSet.class), file, text);
  }

  /** The result for a script that cannot be compiled at all. */
  public static Compilation refused(Path file, BadFileException reason) {
    Path absolute = file.toAbsolutePath().normalize();
    return new Compilation(
        absolute,
        List.of(reason.in(absolute)),
        null,
        List.of(),
        new SourceMap(),
        List.of(absolute));
  }
}
