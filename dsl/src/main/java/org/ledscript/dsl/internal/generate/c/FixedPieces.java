package org.ledscript.dsl.internal.generate.c;

import java.util.List;
import java.util.stream.Collectors;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;
import org.ledscript.runtime.internal.player.draw.Strip;

/** What is known of a content's pieces beforehand. */
record FixedPieces(ContentCode contents, Content content, DisplayKind kind, VariableScope scope) {
  private static final ExpressionEvaluator NO_VALUES =
      new ExpressionEvaluator(new InputState(List.of()));

  Strip strip(List<Piece> fixed) {
    return Strip.of(content.withPieces(fixed), kind, NO_VALUES);
  }

  static String label(List<Piece> fixed) {
    return fixed.stream()
        .map(
            piece ->
                piece instanceof Piece.Text text
                    ? '"' + text.text() + '"'
                    : piece instanceof Piece.Picture picture ? picture.image().name() : "blank")
        .collect(Collectors.joining(", "));
  }

  /** Whether the whole content is one picture that is known beforehand. */
  boolean areColumns() {
    return content.pieces().stream().allMatch(this::isColumns);
  }

  boolean haveFixedSize() {
    return content.pieces().stream().allMatch(this::hasFixedSize);
  }

  int advanceOf(List<Piece> fixed, Strip strip) {
    return visible(fixed).isEmpty()
        ? 0
        : strip.width() * kind.unitWidth() + content.face().spacing();
  }

  boolean isColumns(Piece piece) {
    return isFixed(piece) && !contents.isSpelled(content, piece);
  }

  /** Whether the piece looks the same whenever it is drawn. */
  boolean isFixed(Piece piece) {
    return hasFixedSize(piece)
        && !(piece instanceof Piece.Picture picture && picture.image().frames().size() > 1);
  }

  private boolean hasFixedSize(Piece piece) {
    return inner(piece) instanceof Piece.Picture
        || inner(piece) instanceof Piece.Text text && !scope.texts().containsKey(text);
  }

  boolean needsFreePoint(List<Piece> all, boolean followsUnknown) {
    boolean unknown = followsUnknown;
    for (Piece whole : visible(all)) {
      Piece piece = inner(whole) instanceof Piece.Steady steady ? steady.number() : inner(whole);
      if (piece instanceof Piece.TextInput
          || piece instanceof Piece.Number number
              && number.format().decimals() > 0
              && content.face().lightsPoint(kind, '.')
          || piece instanceof Piece.Choice choice
              && choice.options().stream().anyMatch(option -> needsFreePoint(option, true))
          || unknown && beginsWithPoint(piece)) {
        return true;
      }
      unknown = !isFixed(whole);
    }
    return false;
  }

  boolean beginsWithPoint(Piece piece) {
    return inner(piece) instanceof Piece.Text text
        && content.face().lightsPoint(kind, text.text().charAt(0));
  }

  static List<Piece> visible(List<Piece> pieces) {
    return pieces.stream().filter(piece -> !inner(piece).equals(new Piece.Text(""))).toList();
  }

  static Piece inner(Piece piece) {
    return piece instanceof Piece.Blank blank ? inner(blank.piece()) : piece;
  }
}
