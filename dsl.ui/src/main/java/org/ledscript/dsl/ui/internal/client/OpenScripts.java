package org.ledscript.dsl.ui.internal.client;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.text.IDocument;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** The scripts that editors have open. Changed on the UI thread only. */
public final class OpenScripts {
  private static final Connection SERVER =
      new Connection("Ledscript editing", findings -> UiThread.run(() -> published(findings)));
  private static final WorkspaceWatcher WATCHER = new WorkspaceWatcher(SERVER);
  private static final Map<IDocument, OpenScript> SCRIPTS = new ConcurrentHashMap<>();
  private static final Map<IDocument, Integer> USERS = new HashMap<>();
  private static final ListenerList<Consumer<OpenScript>> LISTENERS = new ListenerList<>();

  private OpenScripts() {}

  /** The server that sees unsaved text, and knows the workspace's projects. */
  public static Connection server() {
    WATCHER.start();
    return SERVER;
  }

  public static Optional<OpenScript> at(String uri) {
    return SCRIPTS.values().stream().filter(script -> script.uri().equals(uri)).findFirst();
  }

  public static Optional<OpenScript> of(@Nullable IDocument document) {
    return Optional.ofNullable(document).map(SCRIPTS::get);
  }

  public static Optional<OpenScript> in(@Nullable IWorkbenchPart part) {
    if (part instanceof ITextEditor editor && editor.getDocumentProvider() != null) {
      return of(editor.getDocumentProvider().getDocument(editor.getEditorInput()));
    }
    return Optional.empty();
  }

  /** The listener hears, on the UI thread, of each script whose present text has been checked. */
  public static void addListener(Consumer<OpenScript> listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Consumer<OpenScript> listener) {
    LISTENERS.remove(listener);
  }

  /** Counts one more user of a document. One that is no local file stays plain text. */
  public static void acquire(IDocument document) {
    USERS.merge(document, 1, Integer::sum);
    OpenScript known = SCRIPTS.get(document);
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    if (known == null && buffer != null && buffer.getFileStore() != null) {
      Locations.uri(buffer.getFileStore().toURI()).ifPresent(uri -> open(uri, document));
    }
  }

  public static void release(IDocument document) {
    if (USERS.computeIfPresent(document, (key, users) -> users == 1 ? null : users - 1) == null) {
      Optional.ofNullable(SCRIPTS.remove(document)).ifPresent(OpenScript::close);
    }
  }

  private static void open(String uri, IDocument document) {
    OpenScript script = new OpenScript(server(), uri, document);
    SCRIPTS.put(document, script);
    script.open();
  }

  private static void published(PublishDiagnosticsParams findings) {
    for (OpenScript script : SCRIPTS.values()) {
      if (script.uri().equals(findings.getUri())) {
        script.checked(findings, () -> LISTENERS.forEach(listener -> listener.accept(script)));
      }
    }
  }
}
