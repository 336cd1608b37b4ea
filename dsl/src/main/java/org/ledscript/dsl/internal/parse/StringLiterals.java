package org.ledscript.dsl.internal.parse;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;

/** Reads and writes quoted strings. What is read is in NFC. */
public class StringLiterals implements IValueConverter<String> {
  private static final Pattern CODE_UNIT = Pattern.compile("u[0-9a-fA-F]{4}");

  /** The literal that stands for this text. */
  public static String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      if (Character.isISOControl(c)) {
        literal.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        literal.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return literal.append('"').toString();
  }

  @Override
  public String toString(String value) {
    return quote(value);
  }

  @Override
  public String toValue(String literal, INode node) {
    StringBuilder text = new StringBuilder();
    int end = literal.length() - 1;
    int at = 1;
    while (at < end) {
      char c = literal.charAt(at++);
      if (c != '\\') {
        text.append(c);
      } else if (literal.charAt(at) == '"' || literal.charAt(at) == '\\') {
        text.append(literal.charAt(at++));
      } else if (CODE_UNIT.matcher(literal).region(at, end).lookingAt()) {
        text.append((char) Integer.parseInt(literal, at + 1, at + 5, 16));
        at += 5;
      } else {
        String escape = "\\" + Character.toString(literal.codePointAt(at));
        throw new ValueConverterException(
            "'"
                + escape
                + "' is not an escape; a string takes \\\", \\\\ and \\u with four hexadecimal digits",
            node,
            null);
      }
    }
    if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      throw new ValueConverterException(
          "this string holds half of a surrogate pair; write both halves, or the character itself",
          node,
          null);
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
