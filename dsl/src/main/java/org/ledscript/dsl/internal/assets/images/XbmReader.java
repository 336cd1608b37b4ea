package org.ledscript.dsl.internal.assets.images;

import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Reads an X bitmap, which is C source. A set bit is black, as image editors show it, so dark. */
final class XbmReader {
  private static final Pattern SHORT_ELEMENTS = Pattern.compile("\\bshort\\b");

  private XbmReader() {}

  static Bitmap read(String source) throws BadFileException {
    String code = withoutComments(source);
    int open = code.indexOf('{');
    int close = code.indexOf('}', open);
    if (open < 0 || close < 0) {
      throw ImageFiles.damaged("the XBM has no array of bits between { and }");
    }
    String head = code.substring(0, open);
    long width = define(head, "width");
    long height = define(head, "height");
    ImageLimits.check(width, height, 1);
    // The older X10 form has 16 dots in each element.
    int bits = SHORT_ELEMENTS.matcher(head).find() ? 16 : 8;
    int stride = (int) (width + bits - 1) / bits;
    int[] values = values(code.substring(open + 1, close), stride * (int) height, bits);
    return Bitmap.of(
        (int) width, (int) height, (x, y) -> (values[y * stride + x / bits] >> x % bits & 1) == 0);
  }

  private static long define(String head, String name) throws BadFileException {
    Matcher matcher = Pattern.compile("(?i)" + name + "[ \\t]++(\\d{1,18})\\b").matcher(head);
    if (!matcher.find()) {
      throw ImageFiles.damaged("the XBM has no #define for its " + name);
    }
    return Long.parseLong(matcher.group(1));
  }

  private static int[] values(String list, int count, int bits) throws BadFileException {
    StringTokenizer words = new StringTokenizer(list, ", \t\n");
    if (words.countTokens() != count) {
      throw ImageFiles.damaged(
          "the XBM has " + words.countTokens() + " values, but its size needs " + count);
    }
    int[] values = new int[count];
    for (int i = 0; i < count; i++) {
      try {
        values[i] = Integer.decode(words.nextToken());
      } catch (NumberFormatException e) {
        values[i] = -1;
      }
      if (values[i] >> bits != 0) {
        throw ImageFiles.damaged("value " + (i + 1) + " of the XBM is no " + bits + "-bit number");
      }
    }
    return values;
  }

  private static String withoutComments(String source) {
    StringBuilder code = new StringBuilder();
    int i = 0;
    while (i < source.length()) {
      String end = source.startsWith("/*", i) ? "*/" : source.startsWith("//", i) ? "\n" : "";
      if (end.isEmpty()) {
        code.append(source.charAt(i++));
      } else {
        int found = source.indexOf(end, i + 2);
        i = found < 0 ? source.length() : found + end.length();
        code.append('\n');
      }
    }
    return code.toString();
  }
}
