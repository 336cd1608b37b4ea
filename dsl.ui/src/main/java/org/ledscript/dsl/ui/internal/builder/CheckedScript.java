package org.ledscript.dsl.ui.internal.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.ledscript.dsl.ide.internal.protocol.CheckResult;
import org.ledscript.dsl.ui.internal.client.DiagnosticText;
import org.ledscript.dsl.ui.internal.client.Locations;

/**
 * What the builder remembers of a script.
 *
 * @param findings by the file, in the script's project, on which they are marked
 * @param dependencies the URI of each file that was read or looked for
 * @param projects those that hold a dependency
 */
record CheckedScript(
    Map<IFile, List<Diagnostic>> findings, Set<String> dependencies, Set<IProject> projects) {
  static CheckedScript of(IFile script, CheckResult result) {
    CheckedScript checked =
        new CheckedScript(
            new HashMap<>(),
            new HashSet<>(result.dependencies()),
            result.dependencies().stream()
                .flatMap(uri -> Locations.files(uri).stream())
                .map(IFile::getProject)
                .collect(Collectors.toSet()));
    for (PublishDiagnosticsParams file : result.files()) {
      Optional<IFile> inProject =
          Locations.files(file.getUri()).stream()
              .filter(f -> f.exists() && f.getProject().equals(script.getProject()))
              .findFirst();
      for (Diagnostic finding : file.getDiagnostics()) {
        if (inProject.isPresent()) {
          checked.add(inProject.get(), finding);
        } else if (!DiagnosticText.isError(finding)) {
          checked.add(script, fromElsewhere(file.getUri(), finding));
        }
      }
    }
    return checked;
  }

  boolean hasErrors() {
    return findings.values().stream().flatMap(List::stream).anyMatch(DiagnosticText::isError);
  }

  void addError(IFile script, String message) {
    add(script, atStart(message, DiagnosticSeverity.Error));
  }

  private void add(IFile file, Diagnostic finding) {
    findings.computeIfAbsent(file, key -> new ArrayList<>()).add(finding);
  }

  /** A warning in a file that this project cannot mark. An error there shows at the import. */
  private static Diagnostic fromElsewhere(String uri, Diagnostic finding) {
    String place =
        Locations.store(uri).getName() + ":" + (finding.getRange().getStart().getLine() + 1);
    return atStart(place + ": " + DiagnosticText.text(finding), finding.getSeverity());
  }

  private static Diagnostic atStart(String message, DiagnosticSeverity severity) {
    return new Diagnostic(
        new Range(new Position(0, 0), new Position(0, 0)), message, severity, "ledscript");
  }
}
