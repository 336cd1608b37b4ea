package org.ledscript.dsl.ide.internal.protocol;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/**
 * Looks at, or changes, the glyph, image or picture at a position. A field that an action does not
 * name is ignored.
 *
 * @param position the cursor at first, and then the view's anchor
 * @param action one of:
 *     <ul>
 *       <li>{@code look}
 *       <li>{@code paint}: makes the {@code dots} of the {@code frame}, each an x and a y, {@code
 *           lit} or dark. A segment is the dot 0, y
 *       <li>{@code resize}: all frames to {@code x} by {@code y}, at the right and the bottom
 *       <li>{@code shift}: the {@code frame} by {@code x} and {@code y}; what leaves comes in at
 *           the other edge
 *       <li>{@code flipHorizontal}, {@code flipVertical}, {@code invert}, {@code clear}: the {@code
 *           frame}
 *       <li>{@code addFrame}: a copy of the {@code frame}, after it; {@code removeFrame}
 *       <li>{@code moveFrame}: the {@code frame} to the place {@code x}
 *     </ul>
 */
public record ArtRequest(
    String uri,
    Position position,
    String action,
    int frame,
    int x,
    int y,
    boolean lit,
    @Nullable List<List<Integer>> dots) {}
