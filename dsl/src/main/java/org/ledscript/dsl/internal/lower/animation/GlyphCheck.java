package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import java.util.SortedSet;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.assets.fonts.DisplayFont;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.io.Characters;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Piece;

/** Makes sure that a font has a visible glyph for every character that can be shown in it. */
final class GlyphCheck {
  private static final int MOST_NAMED = 5;
  private static final int FIRST_PRESENTATION_FORM = 0xFB50;

  /** A fix may copy a whole declaration, so a script full of mistakes gets only so many. */
  private static final int MOST_FIXES = 20;

  private final Reporter reporter;
  private int fixes;

  GlyphCheck(Reporter reporter) {
    this.reporter = reporter;
  }

  /**
   * An expression of the script, as far as it gives one kind of piece.
   *
   * @param lit false inside {@code blank}, which needs only the widths of its glyphs
   */
  record Source(EObject place, Class<? extends Piece> kind, boolean lit) {}

  /** False after an error. */
  boolean check(FontChoice choice, Source from, SortedSet<Integer> characters) {
    EObject place = from.place;
    boolean lit = from.lit;
    DisplayFont font = choice.font();
    String name = "the font '" + font.name() + "'";
    String source = from.kind == Piece.Text.class ? "" : ", which this can show";
    List<Integer> missing = characters.stream().filter(c -> font.glyph(c).isEmpty()).toList();
    if (!missing.isEmpty()) {
      boolean digits = choice.kind() == DisplayKind.DIGITS;
      boolean inline = GlyphFix.isInline(choice.declaration());
      reporter.report(
          new Diagnostic(
              DiagnosticId.GLYPH_MISSING,
              reporter.span(place),
              name
                  + " has no "
                  + (digits ? "7-segment shape" : "glyph")
                  + " for "
                  + list(missing)
                  + source,
              "add "
                  + (digits ? "a glyph with 'segments'" : "a glyph")
                  + (inline ? " to it" : " in a font that extends it")
                  + ", or use another font",
              fixes++ < MOST_FIXES
                  ? GlyphFix.of(reporter, choice, missing, place).stream().toList()
                  : List.of()));
      return false;
    }
    if (lit) {
      checkDirection(characters, from.kind == Piece.TextInput.class, place);
    }
    List<Integer> blank = characters.stream().filter(c -> lit && font.isBlank(c)).toList();
    if (!blank.isEmpty()) {
      reporter.report(
          DiagnosticId.GLYPH_BLANK,
          place,
          name + " lights nothing for " + list(blank) + source,
          "draw the glyph, or use another font; blank(...) leaves a gap on purpose");
    }
    List<Integer> large = characters.stream().filter(c -> lit && font.overflowsCell(c)).toList();
    if (!large.isEmpty()) {
      reporter.report(
          DiagnosticId.DOES_NOT_FIT,
          place,
          name + " needs more than a cell of 5 by 7 dots for " + list(large) + source,
          "use a smaller font");
    }
    return large.isEmpty();
  }

  /** Warns of the right-to-left text that {@link VisualOrder} cannot put right. */
  private void checkDirection(SortedSet<Integer> characters, boolean isInput, EObject place) {
    List<Integer> letters =
        characters.stream()
            .filter(c -> VisualOrder.isRightToLeft(c) && Character.isLetter(c))
            .toList();
    if (isInput && !letters.isEmpty()) {
      reporter.report(
          DiagnosticId.TEXT_DIRECTION,
          place,
          "a text input is shown from left to right, and this one covers " + list(letters),
          "have the firmware pass it in visual order, and allow this warning");
    }
    List<Integer> joining = letters.stream().filter(GlyphCheck::joins).toList();
    if (!joining.isEmpty()) {
      reporter.report(
          DiagnosticId.TEXT_JOINING,
          place,
          "letters that should join are shown apart, each in one shape: " + list(joining),
          "write Arabic in its presentation forms, U+FB50 to U+FEFC, or show the word as an image");
    }
  }

  /** A presentation form has its joined shape already. */
  private static boolean joins(int letter) {
    return switch (Character.UnicodeScript.of(letter)) {
      case ARABIC -> letter < FIRST_PRESENTATION_FORM;
      case SYRIAC, NKO, MANDAIC, ADLAM, HANIFI_ROHINGYA -> true;
      default -> false;
    };
  }

  private static String list(List<Integer> codePoints) {
    String named =
        codePoints.stream()
            .limit(MOST_NAMED)
            .map(Characters::describeWithCode)
            .collect(Collectors.joining(", "));
    return codePoints.size() > MOST_NAMED
        ? named + " and " + (codePoints.size() - MOST_NAMED) + " more"
        : named;
  }
}
