package org.ledscript.dsl.ide.internal.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.ledscript.dsl.ide.internal.protocol.CheckResult;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.program.Program;

/**
 * What came of checking a script. Unlike its analysis, any thread may read it.
 *
 * @param stamps of every file that was read or looked for
 * @param findings by file, the script first
 */
public record Checked(
    WorkspaceSnapshot snapshot,
    Compilation compilation,
    Map<Path, Object> stamps,
    Map<Path, List<Diagnostic>> findings) {
  static Checked of(Analysis analysis, Function<Path, Object> stamp) {
    Compilation compilation = analysis.compilation();
    Map<Path, Object> stamps =
        compilation.dependencies().stream()
            .distinct()
            .collect(Collectors.toMap(file -> file, stamp));
    return new Checked(analysis.snapshot(), compilation, stamps, LspDiagnostics.of(analysis));
  }

  boolean isCurrent(Function<Path, Object> stamp) {
    return stamps.entrySet().stream()
        .allMatch(then -> then.getValue().equals(stamp.apply(then.getKey())));
  }

  /** Uses the program of a script that has no errors, or else passes on a sentence about them. */
  public <T> T ifPlayable(Function<Program, T> use, Function<String, T> refuse) {
    Program program = compilation.program();
    if (program != null && !compilation.hasErrors()) {
      return use.apply(program);
    }
    return refuse.apply(
        compilation.diagnostics().stream()
            .filter(found -> found.id().severity() == DiagnosticId.Severity.ERROR)
            .findFirst()
            .map(
                first ->
                    first.span().file().getFileName()
                        + ", line "
                        + first.span().line()
                        + ": "
                        + first.message())
            .orElse("The script has errors"));
  }

  /** A file as it was open then, or as it is on disk; empty if it is gone. */
  public Text text(Path file) {
    try {
      return snapshot.read(file);
    } catch (BadFileException gone) {
      return Text.of("");
    }
  }

  public CheckResult result() {
    List<PublishDiagnosticsParams> files = new ArrayList<>();
    findings.forEach(
        (file, found) -> files.add(new PublishDiagnosticsParams(snapshot.uri(file), found)));
    boolean playable = ifPlayable(program -> !program.animations().isEmpty(), problem -> false);
    return new CheckResult(
        files, compilation.dependencies().stream().map(snapshot::uri).toList(), playable);
  }
}
