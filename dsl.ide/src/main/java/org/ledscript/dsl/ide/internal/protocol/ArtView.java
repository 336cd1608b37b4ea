package org.ledscript.dsl.ide.internal.protocol;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/**
 * A picture of the script, as it is once the edits are made.
 *
 * @param problem why the action was refused
 * @param art null if there is none at the position
 * @param edits for the client to make, as one step of its undo history
 * @param version of the document that they are for, if it is open
 */
public record ArtView(
    @Nullable String problem, @Nullable Art art, List<TextEdit> edits, @Nullable Integer version) {
  /**
   * @param segments whether it is one digit: a column with the rows g, f, e, d, c, b, a and the
   *     point
   * @param anchor a position inside it that the edits leave in place
   * @param frames each as rows of {@code #} and {@code .}
   * @param frame the one at the cursor, or that the action leads to
   * @param takesFrames whether frames can be added
   */
  public record Art(
      String title,
      boolean segments,
      Position anchor,
      List<List<String>> frames,
      int frame,
      boolean takesFrames) {}
}
