package org.ledscript.dsl.ide.internal.features.art;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.ArtRequest;
import org.ledscript.dsl.ide.internal.protocol.ArtView;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.WorkspaceSnapshot;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Does what a grid of dots is asked to. */
public final class ArtEditor {
  private static final int LARGEST_SIDE = 1024;

  private final ArtRequest request;
  private final List<Bitmap> frames;
  private int frame;

  private ArtEditor(ArtRequest request, List<Bitmap> frames, int frame) {
    this.request = request;
    this.frames = new ArrayList<>(frames);
    this.frame = Math.max(0, Math.min(frames.size() - 1, frame));
  }

  public static ArtView answer(Analysis script, int offset, ArtRequest request) {
    Integer version =
        script
            .snapshot()
            .document(script.file())
            .map(WorkspaceSnapshot.Document::version)
            .orElse(null);
    ArtSource source = ArtSource.at(script, offset).orElse(null);
    if (source == null) {
      return new ArtView(null, null, List.of(), version);
    }
    boolean looks = request.action().equals("look");
    ArtEditor editor =
        new ArtEditor(request, source.frames(), looks ? source.frameAt(offset) : request.frame());
    String problem = looks ? null : editor.refusal(source);
    List<TextEdit> edits = List.of();
    if (!looks && problem == null) {
      editor.act();
      edits = ArtWriter.edits(script.text(), source, editor.frames);
    }
    ArtView.Art art =
        new ArtView.Art(
            source.title(),
            source.isSegments(),
            script.text().position(source.node().getOffset()),
            editor.frames.stream().map(Bitmap::rows).toList(),
            editor.frame,
            source.takesFrames());
    return new ArtView(problem, art, edits, version);
  }

  private @Nullable String refusal(ArtSource source) {
    return switch (request.action()) {
      case "paint", "invert", "clear" -> null;
      case "shift", "flipHorizontal", "flipVertical", "resize" -> {
        if (source.isSegments()) {
          yield "A digit has its segments in fixed places";
        }
        boolean fits =
            Math.min(request.x(), request.y()) >= 1
                && Math.max(request.x(), request.y()) <= LARGEST_SIDE;
        yield fits || !request.action().equals("resize")
            ? null
            : "A side takes 1 to " + LARGEST_SIDE + " dots";
      }
      case "addFrame", "moveFrame" -> source.takesFrames() ? null : "Only an image has frames";
      case "removeFrame" -> frames.size() > 1 ? null : "The last frame cannot be removed";
      default -> "There is no action '" + request.action() + "'";
    };
  }

  private void act() {
    Bitmap old = frames.get(frame);
    int width = old.width();
    int height = old.height();
    switch (request.action()) {
      case "paint" -> {
        Set<List<Integer>> dots =
            new HashSet<>(Objects.requireNonNullElse(request.dots(), List.of()));
        redraw((x, y) -> dots.contains(List.of(x, y)) ? request.lit() : old.lit(x, y));
      }
      case "invert" -> redraw((x, y) -> !old.lit(x, y));
      case "clear" -> redraw((x, y) -> false);
      case "shift" ->
          redraw(
              (x, y) ->
                  old.lit(
                      Math.floorMod(x - request.x(), width),
                      Math.floorMod(y - request.y(), height)));
      case "flipHorizontal" -> redraw((x, y) -> old.lit(width - 1 - x, y));
      case "flipVertical" -> redraw((x, y) -> old.lit(x, height - 1 - y));
      case "resize" -> frames.replaceAll(each -> Bitmap.of(request.x(), request.y(), each::lit));
      case "addFrame" -> frames.add(++frame, old);
      case "removeFrame" -> {
        frames.remove(frame);
        frame = Math.min(frame, frames.size() - 1);
      }
      case "moveFrame" -> {
        frames.remove(frame);
        frame = Math.max(0, Math.min(frames.size(), request.x()));
        frames.add(frame, old);
      }
      default -> throw new IllegalStateException(request.action());
    }
  }

  private void redraw(Bitmap.Pixels pixels) {
    frames.set(frame, Bitmap.of(frames.get(frame).width(), frames.get(frame).height(), pixels));
  }
}
