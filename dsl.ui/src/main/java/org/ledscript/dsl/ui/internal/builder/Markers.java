package org.ledscript.dsl.ui.internal.builder;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Diagnostic;
import org.ledscript.dsl.internal.io.SourceText;
import org.ledscript.dsl.ui.internal.client.DiagnosticText;
import org.ledscript.dsl.ui.internal.client.Fixes;
import org.ledscript.dsl.ui.internal.client.Locations;

/** The builder's entries in the Problems view. */
final class Markers {
  private static final String TYPE = "org.ledscript.ui.problem";

  /** Eclipse refuses a marker's attribute of more than 65,535 bytes. */
  private static final int MESSAGE_LIMIT = 2000;

  private Markers() {}

  static void clear(IResource resource) throws CoreException {
    resource.deleteMarkers(TYPE, false, IResource.DEPTH_INFINITE);
  }

  static void error(IResource resource, String message) throws CoreException {
    resource.createMarker(
        TYPE, Map.of(IMarker.MESSAGE, message, IMarker.SEVERITY, IMarker.SEVERITY_ERROR));
  }

  static void replace(IFile file, List<Diagnostic> findings, Fixes fixes) throws CoreException {
    if (!file.exists()) {
      return;
    }
    clear(file);
    IDocument text = new Document(findings.isEmpty() ? "" : savedText(file));
    for (Diagnostic finding : findings) {
      IRegion region = Locations.region(text, finding.getRange());
      String message = DiagnosticText.text(finding).replaceAll("\\s*\\R\\s*", " ");
      file.createMarker(
          TYPE,
          Map.of(
              IMarker.MESSAGE,
              message.substring(0, Math.min(message.length(), MESSAGE_LIMIT)),
              IMarker.SEVERITY,
              DiagnosticText.isError(finding) ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
              MarkerFixes.ATTRIBUTE,
              fixes.mending(finding).stream()
                  .map(CodeAction::getTitle)
                  .filter(title -> title.length() <= MESSAGE_LIMIT)
                  .collect(Collectors.joining("\n")),
              IMarker.LINE_NUMBER,
              finding.getRange().getStart().getLine() + 1,
              IMarker.CHAR_START,
              region.getOffset(),
              IMarker.CHAR_END,
              region.getOffset() + region.getLength()));
    }
  }

  /** The text as an editor would load it, or enough of it if the file is over the limit. */
  private static String savedText(IFile file) throws CoreException {
    try (InputStream in = file.getContents(true)) {
      String text = new String(in.readNBytes(SourceText.SCRIPT_LIMIT_MB << 20), file.getCharset());
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException | CoreException e) {
      // The finding then says that the file is unreadable, and has no place in it.
      return "";
    }
  }
}
