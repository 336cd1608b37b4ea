package org.ledscript.dsl.internal.generate.c;

import java.util.StringJoiner;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.NumberFormat;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Range;

/** Gives a number the glyphs and the features that its range and format need. */
final class NumberCode {
  private NumberCode() {}

  /** The arguments of {@code put_number} between the value and the place. */
  static String arguments(
      GeneratorContext context, Content content, DisplayKind kind, Piece.Number number) {
    Face face = content.face();
    boolean lightsPoint = face.lightsPoint(kind, '.');
    NumberFormat format = number.format();
    Range range = number.value().range();
    boolean hex = format.style() == NumberFormat.Style.HEX;
    boolean padded = format.style() == NumberFormat.Style.PAD && format.width() > 1;
    boolean zeros = format.style() != NumberFormat.Style.PAD && format.width() > 1;
    TranslationUnit unit = context.unit();
    unit.useIf(hex, Feature.HEX_NUMBERS);
    unit.useIf(padded, Feature.PADDED_NUMBERS);
    unit.useIf(zeros, Feature.LEADING_ZEROS);
    unit.useIf(range.min() < 0, Feature.NEGATIVES);
    unit.useIf(format.decimals() > 0, Feature.DECIMALS);
    context.contents().noteNumber(number);
    String before =
        padded ? " -." : range.min() < 0 ? "-." : format.decimals() > 0 && !lightsPoint ? "." : "";
    String digits =
        "0123456789ABCDEF"
            .substring(0, (int) Math.min(hex ? 16 : 10, ContentCode.largest(range) + 1));
    String characters = before + digits;
    int zero =
        context
                .contents()
                .glyphs()
                .run(
                    face,
                    context.contents().bounds(content).tallest(),
                    characters.chars().toArray())
            + before.length();
    StringJoiner style = new StringJoiner(" | ").setEmptyValue("0");
    if (format.decimals() > 0) {
      style.add(format.decimals() + (lightsPoint ? " | NUMBER_ON_DIGITS" : ""));
    }
    if (zeros) {
      style.add("NUMBER_ZEROS");
    }
    if (hex) {
      style.add("NUMBER_HEX");
    }
    return zero + ", " + style + ", " + format.width();
  }
}
