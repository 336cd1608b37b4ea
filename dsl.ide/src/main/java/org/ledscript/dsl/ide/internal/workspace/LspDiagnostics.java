package org.ledscript.dsl.ide.internal.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Location;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.ledscript.dsl.internal.ast.Declaration;
import org.ledscript.dsl.internal.ast.ImportDeclaration;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.ScriptResources;
import org.ledscript.dsl.internal.scoping.Imports;

/** The compiler's diagnostics in the protocol's terms. */
public final class LspDiagnostics {
  private LspDiagnostics() {}

  /** By file, the script first. An import that brings errors is marked too. */
  public static Map<Path, List<Diagnostic>> of(Analysis analysis) {
    Map<Path, List<Diagnostic>> byFile = new LinkedHashMap<>();
    List<Diagnostic> own = new ArrayList<>();
    byFile.put(analysis.file(), own);
    for (var found : analysis.compilation().diagnostics()) {
      byFile
          .computeIfAbsent(found.span().file(), unused -> new ArrayList<>())
          .add(convert(analysis, found));
    }
    if (byFile.size() > 1) {
      for (Declaration declaration : ScriptResources.declarations(analysis.resource())) {
        if (declaration instanceof ImportDeclaration imported && imported.getPath() != null) {
          firstError(analysis, imported, byFile).ifPresent(own::add);
        }
      }
    }
    return byFile;
  }

  public static Diagnostic convert(
      Analysis analysis, org.ledscript.dsl.internal.diagnostics.Diagnostic found) {
    boolean error = found.id().severity() == DiagnosticId.Severity.ERROR;
    Diagnostic diagnostic =
        new Diagnostic(
            analysis.text(found.span().file()).range(found.span()),
            found.fullMessage(),
            error ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "ledscript",
            found.id().text());
    if (found.id() == DiagnosticId.UNUSED || found.id() == DiagnosticId.UNREACHABLE) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return diagnostic;
  }

  /** The script that an import names, if it could be read. */
  public static Optional<XtextResource> target(Analysis analysis, ImportDeclaration imported) {
    try {
      return analysis.loaded(ScriptResources.locate(imported.eResource(), imported.getPath()));
    } catch (BadFileException e) {
      return Optional.empty();
    }
  }

  private static Optional<Diagnostic> firstError(
      Analysis analysis, ImportDeclaration imported, Map<Path, List<Diagnostic>> byFile) {
    List<Resource> brought =
        target(analysis, imported)
            .map(script -> new Imports(script, new Reporter()).resources())
            .orElse(List.of());
    for (Resource resource : brought) {
      Path file = ScriptResources.file(resource);
      for (Diagnostic cause : byFile.getOrDefault(file, List.of())) {
        if (cause.getSeverity() == DiagnosticSeverity.Error && !file.equals(analysis.file())) {
          String message = cause.getMessage().getLeft();
          Diagnostic mark =
              new Diagnostic(
                  analysis.text().range(NodeModelUtils.getNode(imported)),
                  "in "
                      + file.getFileName()
                      + ", line "
                      + (cause.getRange().getStart().getLine() + 1)
                      + ": "
                      + message,
                  cause.getSeverity(),
                  cause.getSource(),
                  cause.getCode().getLeft());
          Location place = new Location(analysis.snapshot().uri(file), cause.getRange());
          mark.setRelatedInformation(List.of(new DiagnosticRelatedInformation(place, message)));
          return Optional.of(mark);
        }
      }
    }
    return Optional.empty();
  }
}
