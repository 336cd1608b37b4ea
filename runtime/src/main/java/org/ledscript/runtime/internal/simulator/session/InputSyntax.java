package org.ledscript.runtime.internal.simulator.session;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.simulator.session.Setting.Value;

/** The values of inputs as users write them, in both directions. */
public final class InputSyntax {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})");
  private static final Pattern HEX_OR_BINARY = Pattern.compile("0x\\p{XDigit}{1,15}|0b[01]{1,62}");
  private static final Pattern ROW_SEPARATOR = Pattern.compile("[/|,\\s]+");
  private static final BigDecimal BEYOND_ANY_RANGE = BigDecimal.valueOf(1L << 32);

  private InputSyntax() {}

  /** How an item is named: "band[3]" in a list, and otherwise as its input. */
  public static String label(Input input, int item) {
    return input instanceof Input.ListOf ? input.name() + "[" + item + "]" : input.name();
  }

  /** The value that an input, or an item of a list, starts with. */
  public static Value initial(Input input) {
    if (input instanceof Input.Scalar scalar) {
      return new Value.Number(scalar.initialValue());
    } else if (input instanceof Input.Text text) {
      return new Value.Text(text.initial());
    }
    return new Value.Picture(((Input.Picture) input).initial());
  }

  /** The value as {@link SettingParser} reads it. */
  public static String format(Input input, Value value) {
    if (value instanceof Value.Text text) {
      return text.text();
    } else if (value instanceof Value.Picture picture) {
      return String.join("/", picture.dots().rows());
    }
    long count = ((Value.Number) value).count();
    if (input.element() instanceof Input.Number number) {
      return BigDecimal.valueOf(count, number.decimals()).toPlainString();
    }
    return input.element() instanceof Input.Flag ? Boolean.toString(count != 0) : count + "ms";
  }

  /** What the input takes, for messages: "'volts' takes 0.00 to 30.00". */
  public static String expectation(Input input) {
    return "'" + input.name() + "' takes " + domain(input.element());
  }

  /** Reads a value of the input's kind, whatever its range. */
  static Value parse(Input input, String text, RoundingMode rounding) throws ChoiceException {
    if (input instanceof Input.Text) {
      return new Value.Text(Normalizer.normalize(text, Normalizer.Form.NFC));
    } else if (input instanceof Input.Number number) {
      return new Value.Number(count(number, text.strip(), rounding));
    } else if (input instanceof Input.Duration) {
      if (!Durations.hasForm(text)) {
        throw refusal(input, text, "; write a number and ms, s or min");
      }
      return new Value.Number(Durations.parse(text));
    } else if (input instanceof Input.Picture picture) {
      return new Value.Picture(dots(picture, text));
    }
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "on", "1" -> new Value.Number(1);
      case "false", "off", "0" -> new Value.Number(0);
      default -> throw refusal(input, text, "");
    };
  }

  static ChoiceException refusal(Input input, String text, String remedy) {
    return new ChoiceException(expectation(input) + ", not '" + text + "'" + remedy);
  }

  private static String domain(Input input) {
    if (input instanceof Input.Number number) {
      return span(input, number.range());
    } else if (input instanceof Input.Duration duration) {
      return span(input, duration.range());
    } else if (input instanceof Input.Text text) {
      return "at most " + text.maxLength() + " characters";
    } else if (input instanceof Input.Picture picture) {
      return "at most "
          + picture.initial().height()
          + " rows of "
          + picture.initial().width()
          + " dots";
    }
    return "true or false";
  }

  private static String span(Input input, Range range) {
    return format(input, new Value.Number(range.min()))
        + " to "
        + format(input, new Value.Number(range.max()));
  }

  private static long count(Input.Number input, String text, RoundingMode rounding)
      throws ChoiceException {
    BigDecimal number;
    if (DECIMAL.matcher(text).matches()) {
      number = new BigDecimal(text);
    } else if (HEX_OR_BINARY.matcher(text).matches()) {
      number =
          BigDecimal.valueOf(Long.parseLong(text.substring(2), text.charAt(1) == 'x' ? 16 : 2));
    } else {
      boolean comma = DECIMAL.matcher(text.replace(',', '.')).matches();
      throw refusal(input, text, comma ? "; write a decimal point in place of the comma" : "");
    }
    try {
      BigDecimal count = number.movePointRight(input.decimals()).setScale(0, rounding);
      return count.min(BEYOND_ANY_RANGE).max(BEYOND_ANY_RANGE.negate()).longValue();
    } catch (ArithmeticException inexact) {
      throw refusal(input, text, "; it moves in steps of " + format(input, new Value.Number(1)));
    }
  }

  /** What the rows leave out is dark. Too many or too long, they are kept to one dot too large. */
  private static Bitmap dots(Input.Picture input, String text) throws ChoiceException {
    List<String> rows = ROW_SEPARATOR.splitAsStream(text).filter(row -> !row.isEmpty()).toList();
    if (!rows.stream().flatMapToInt(String::chars).allMatch(c -> c == '#' || c == '.')) {
      throw refusal(input, text, "; write rows of # and . with / between them, as in .#./###");
    }
    Bitmap size = input.initial();
    boolean tooWide = rows.stream().anyMatch(row -> row.length() > size.width());
    return Bitmap.of(
        size.width() + (tooWide ? 1 : 0),
        size.height() + (rows.size() > size.height() ? 1 : 0),
        (x, y) -> y < rows.size() && rows.get(y).startsWith("#", x));
  }
}
