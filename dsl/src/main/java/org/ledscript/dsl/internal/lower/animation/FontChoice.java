package org.ledscript.dsl.internal.lower.animation;

import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.assets.fonts.DisplayFont;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.FontOption;
import org.ledscript.runtime.internal.model.board.DisplayKind;

/**
 * The font that a statement writes in.
 *
 * @param option where the statement names it, unless it is the display's
 */
record FontChoice(
    DisplayFont font, DisplayKind kind, FontDeclaration declaration, @Nullable FontOption option) {}
