package org.ledscript.dsl.ui.internal.editor;

import java.util.function.Consumer;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;
import org.ledscript.dsl.ui.internal.client.UiThread;

/** A part of an editor that keeps its script open on the server, and reacts to each check. */
abstract class ScriptFollower implements IReconciler, ITextInputListener {
  private final Consumer<OpenScript> listener = this::checked;
  private @Nullable ITextViewer viewer;
  private @Nullable IDocument document;

  abstract void update(ProjectionViewer viewer, OpenScript script);

  @Override
  public void install(ITextViewer installed) {
    viewer = installed;
    installed.addTextInputListener(this);
    OpenScripts.addListener(listener);
    EditorContext.watch();
    follow(installed.getDocument());
  }

  @Override
  public void uninstall() {
    if (viewer != null) {
      viewer.removeTextInputListener(this);
    }
    OpenScripts.removeListener(listener);
    follow(null);
  }

  @Override
  public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
    // The new document is taken up once the viewer has it.
  }

  @Override
  public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
    follow(next);
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private void follow(@Nullable IDocument next) {
    if (next != null) {
      // A second editor on a script has missed its last check.
      OpenScripts.of(next).ifPresent(script -> UiThread.run(() -> checked(script)));
      OpenScripts.acquire(next);
    }
    if (document != null) {
      OpenScripts.release(document);
    }
    document = next;
  }

  private void checked(OpenScript script) {
    if (script.document() == document && viewer instanceof ProjectionViewer editing) {
      update(editing, script);
    }
  }
}
