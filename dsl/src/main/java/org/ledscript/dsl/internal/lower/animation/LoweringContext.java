package org.ledscript.dsl.internal.lower.animation;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.lower.assets.Assets;
import org.ledscript.dsl.internal.lower.assets.FontLines;
import org.ledscript.dsl.internal.lower.board.Boards;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.runtime.internal.model.board.DisplayKind;

/**
 * The lowered declarations that statements refer to, and the services that all of them need.
 *
 * @param animations the index of each that can be started
 */
record LoweringContext(
    Context context,
    Boards boards,
    Assets art,
    InputTable inputs,
    Budget budget,
    GlyphCheck glyphs,
    Map<AnimationDeclaration, Integer> animations) {
  static LoweringContext of(Context context, FontLines lines) {
    Assets art = new Assets(context, lines);
    context
        .constants()
        .complete(
            image ->
                art.image(image, DisplayKind.MATRIX, image).map(found -> found.frames().size()));
    Map<AnimationDeclaration, Integer> animations = new HashMap<>();
    context.names().all(AnimationDeclaration.class).stream()
        .filter(Animations::canStart)
        .forEach(animation -> animations.put(animation, animations.size()));
    return new LoweringContext(
        context,
        new Boards(context),
        art,
        new InputTable(context, art),
        new Budget(context.reporter()),
        new GlyphCheck(context.reporter()),
        animations);
  }

  int indexOf(AnimationDeclaration animation) {
    return Objects.requireNonNull(animations.get(animation));
  }
}
