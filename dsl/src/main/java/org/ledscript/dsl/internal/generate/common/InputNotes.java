package org.ledscript.dsl.internal.generate.common;

import java.math.BigDecimal;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Range;

/** What a setter takes, in words that serve the comments of C and of Java. */
public final class InputNotes {
  private InputNotes() {}

  public static String of(Input input) {
    if (input instanceof Input.ListOf list) {
      return of(list.element()).replace("always true", "true")
          + " An index outside 0 to "
          + (list.items().size() - 1)
          + " gives false.";
    } else if (input instanceof Input.Number number) {
      String unit = BigDecimal.ONE.movePointLeft(number.decimals()).toPlainString();
      return clamped(number.range(), number.decimals() == 0 ? "" : ", in steps of " + unit);
    } else if (input instanceof Input.Duration duration) {
      return clamped(duration.range(), " ms");
    } else if (input instanceof Input.Text text) {
      return "Copies at most " + text.maxLength() + " characters; false if the text was cut.";
    } else if (input instanceof Input.Picture picture) {
      Bitmap size = picture.initial();
      return "Copies "
          + size.height()
          + " rows of "
          + (size.width() + 7) / 8
          + " bytes, top row first, leftmost dot in bit 7.";
    }
    return "Sets the flag; always true.";
  }

  private static String clamped(Range range, String unit) {
    return "Takes "
        + range.min()
        + " to "
        + range.max()
        + unit
        + "; false if the value was clamped.";
  }
}
