package org.ledscript.dsl.ui.internal.grid;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.ArtRequest;
import org.ledscript.dsl.ide.internal.protocol.ArtView;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.RequestFailures;
import org.ledscript.dsl.ui.internal.client.UiThread;
import org.ledscript.dsl.ui.internal.editor.Edits;

/**
 * One picture of a script, changed through {@code ledscript/art}. Actions wait their turn, since
 * each needs the text that the one before leaves. For the UI thread only.
 */
final class ArtClient {
  /** The fields of an {@link ArtRequest} that say what to do, to the frame on show. */
  record Change(String action, int x, int y, boolean lit, @Nullable List<List<Integer>> dots) {
    Change(String action, int x, int y) {
      this(action, x, y, false, null);
    }
  }

  private static final Change LOOK = new Change("look", 0, 0);
  private static final String SELECT = "select";

  private final ITextEditor editor;
  private final OpenScript script;
  private final BiConsumer<ArtView.@Nullable Art, String> listener;
  private final Deque<Change> queue = new ArrayDeque<>();

  /** The document moves it along as text before it changes. */
  private final org.eclipse.jface.text.Position anchor;

  private ArtView.@Nullable Art art;
  private int frame;
  private String problem = "";
  private boolean closed;

  /** The listener gets the picture, or null while the text has none there, and any refusal. */
  ArtClient(
      ITextEditor editor,
      OpenScript script,
      ArtView.Art first,
      BiConsumer<ArtView.@Nullable Art, String> listener) {
    this.editor = editor;
    this.script = script;
    this.listener = listener;
    art = first;
    frame = first.frame();
    anchor =
        new org.eclipse.jface.text.Position(Locations.offset(script.document(), first.anchor()));
    try {
      script.document().addPosition(anchor);
    } catch (BadLocationException e) {
      throw new IllegalStateException("An offset of the document is not in it", e);
    }
  }

  ITextEditor editor() {
    return editor;
  }

  OpenScript script() {
    return script;
  }

  boolean isOn(OpenScript other, ArtView.Art picture) {
    return other == script
        && !anchor.isDeleted()
        && Locations.offset(script.document(), picture.anchor()) == anchor.getOffset();
  }

  /** Reads the picture again, after an edit of the text. */
  void refresh() {
    if (!queue.contains(LOOK)) {
      change(LOOK);
    }
  }

  void select(int index) {
    change(new Change(SELECT, index, 0));
  }

  void change(Change change) {
    queue.add(change);
    if (queue.size() == 1) {
      next();
    }
  }

  void close() {
    closed = true;
    script.document().removePosition(anchor);
  }

  private void next() {
    while (!queue.isEmpty() && queue.element().action.equals(SELECT)) {
      frame = queue.remove().x;
    }
    if (queue.isEmpty()) {
      publish();
      return;
    }
    Change change = queue.element();
    int version = script.version();
    ArtRequest request =
        new ArtRequest(
            script.uri(),
            Locations.position(script.document(), anchor.getOffset()),
            change.action,
            frame,
            change.x,
            change.y,
            change.lit,
            change.dots);
    script
        .request(server -> server.art(request))
        .whenComplete((view, failure) -> UiThread.run(() -> answered(version, view, failure)));
  }

  private void answered(int version, ArtView view, @Nullable Throwable failure) {
    if (closed) {
      return;
    }
    // An answer about older text is of no use, and the same is asked again.
    if (version == script.version()) {
      boolean looked = queue.element().equals(LOOK);
      if (failure != null) {
        problem = RequestFailures.message(failure);
      } else if (looked) {
        art = view.art();
      } else if (view.edits().isEmpty() || Edits.apply(editor, view.edits())) {
        art = view.art();
        frame = art == null ? frame : art.frame();
        problem = Objects.requireNonNullElse(view.problem(), "");
      } else {
        problem = "The script is read-only";
      }
      queue.remove();
    }
    next();
  }

  private void publish() {
    if (art != null) {
      frame = Math.min(frame, art.frames().size() - 1);
      art =
          new ArtView.Art(
              art.title(), art.segments(), art.anchor(), art.frames(), frame, art.takesFrames());
    }
    listener.accept(art, problem);
  }
}
