package org.ledscript.dsl.ide.internal.web;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.live.LiveSessions;
import org.ledscript.dsl.ide.internal.protocol.LiveRequest;
import org.ledscript.dsl.ide.internal.protocol.LiveView;
import org.ledscript.dsl.ide.internal.workspace.Checker;
import org.ledscript.dsl.ide.internal.workspace.Text;
import org.ledscript.dsl.ide.internal.workspace.WorkspaceSnapshot;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.FileErrors;
import org.ledscript.dsl.internal.io.InputFiles;
import org.ledscript.dsl.internal.io.OutputFiles;
import org.ledscript.dsl.internal.io.SourceText;

/** The one script that is served: it follows the file's saves, and adds tests to it. */
final class ServedScript {
  /** A text of the script. Its revision changes with each save. */
  record Version(int revision, String uri, String text) {}

  /**
   * @param script left out if the page has this revision
   */
  record Reply(LiveView view, @Nullable Version script) {}

  private final Path file;
  private final String uri;
  private final Checker checker = new Checker(diagnostics -> {});
  private final LiveSessions sessions = new LiveSessions(checker);
  private Object stamp = new Object();
  private byte[] bytes = new byte[0];
  private Version version;

  /** Holds the text as an open document, so that what is compiled is what is listed. */
  private WorkspaceSnapshot snapshot = WorkspaceSnapshot.EMPTY;

  ServedScript(Path file) {
    this.file = file.toAbsolutePath().normalize();
    uri = this.file.toUri().toString();
    version = new Version(0, uri, "");
  }

  /** Answers about this script, whichever the request names. */
  synchronized Reply answer(LiveRequest request, int knownRevision) {
    follow();
    LiveView view = sessions.answer(snapshot, request.about(uri));
    if (view.test() != null) {
      String failure = knownRevision == version.revision ? append(view.test()) : changed();
      view = failure == null ? view : view.refused(failure);
      follow();
    }
    return new Reply(view, knownRevision == version.revision ? null : version);
  }

  private void follow() {
    Object now = WorkspaceSnapshot.EMPTY.stamp(file);
    if (!now.equals(stamp)) {
      stamp = now;
      try {
        bytes = read();
        version = new Version(version.revision + 1, uri, SourceText.decode(bytes).text());
        snapshot =
            WorkspaceSnapshot.EMPTY.with(
                new WorkspaceSnapshot.Document(uri, version.revision, Text.of(version.text)));
      } catch (BadFileException unreadable) {
        // The compiler then meets the same fault, and it becomes the view's problem.
        snapshot = WorkspaceSnapshot.EMPTY;
      }
    }
    checker.refresh(snapshot);
  }

  /** Leaves every byte that is there as it is. Returns why it failed, or null. */
  private @Nullable String append(TextEdit test) {
    // So that the file is read again, even where its size and time tell nothing.
    stamp = new Object();
    try {
      if (!Arrays.equals(bytes, read())) {
        return changed();
      }
      SourceText source = SourceText.decode(bytes);
      byte[] block = source.encode(test.getNewText());
      int byteOrderMark = source.encode("").length;
      OutputFiles.write(
          file, Bytes.concat(bytes, Arrays.copyOfRange(block, byteOrderMark, block.length)));
      return null;
    } catch (BadFileException gone) {
      return changed();
    } catch (IOException e) {
      return "The test was not saved: " + FileErrors.describe(e);
    }
  }

  private byte[] read() throws BadFileException {
    return InputFiles.read(file, SourceText.SCRIPT_LIMIT_MB);
  }

  private String changed() {
    return "The test was not saved, as " + file.getFileName() + " has just changed; try again";
  }
}
