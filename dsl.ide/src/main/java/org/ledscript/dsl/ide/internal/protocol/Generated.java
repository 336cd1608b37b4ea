package org.ledscript.dsl.ide.internal.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Generated code.
 *
 * @param problem why there are no files
 * @param files if the server wrote them, without the starters that it kept
 */
public record Generated(@Nullable String problem, List<File> files) {
  /**
   * A file, with its name relative to the output folder.
   *
   * @param starter whether it is the user's to edit, so that one that exists must be kept
   */
  public record File(String name, String text, boolean starter) {}
}
