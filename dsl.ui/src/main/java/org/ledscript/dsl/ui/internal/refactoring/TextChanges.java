package org.ledscript.dsl.ui.internal.refactoring;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.ledscript.dsl.ui.internal.client.Locations;

/** Turns the server's edits into Eclipse's changes. */
public final class TextChanges {
  private TextChanges() {}

  public static MultiTextEdit convert(IDocument document, List<? extends TextEdit> edits) {
    String lineEnd = TextUtilities.getDefaultLineDelimiter(document);
    MultiTextEdit all = new MultiTextEdit();
    for (TextEdit edit : edits) {
      IRegion region = Locations.region(document, edit.getRange());
      String text = edit.getNewText().replaceAll("\r\n|\r|\n", lineEnd);
      all.addChild(new ReplaceEdit(region.getOffset(), region.getLength(), text));
    }
    return all;
  }

  /** Of a file's several names in nested projects, the one being edited has the present text. */
  static Optional<TextChange> inWorkspace(String uri) {
    ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
    return Locations.files(uri).stream()
        .filter(IFile::exists)
        .max(
            Comparator.comparing(
                f -> buffers.getTextFileBuffer(f.getFullPath(), LocationKind.IFILE) != null))
        .map(file -> new TextFileChange(file.getName(), file));
  }

  static TextChange with(TextChange change, List<TextEdit> edits) throws CoreException {
    change.setEdit(convert(change.getCurrentDocument(null), edits));
    return change;
  }
}
