package org.ledscript.dsl.internal.assets.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.SourceText;

/**
 * Finds the initialised arrays and structs of a header or sketch, and passes over all other code.
 */
public final class CSource {
  private static final int FILE_LIMIT_MB = 1;

  private static final int MOST_ARRAYS = 4096;
  private static final int DEEPEST = 8;
  private static final int LONGEST_TYPE = 8;

  private final CPreprocessor tokens;
  private final Map<String, OptionalLong> constants = new HashMap<>();
  private final List<CArray> arrays = new ArrayList<>();
  private String token = "";

  private CSource(String text, long undefined) {
    tokens = new CPreprocessor(text, undefined);
  }

  /** At least one. */
  public static List<CArray> arrays(byte[] bytes) throws BadFileException {
    if (bytes.length > FILE_LIMIT_MB << 20) {
      throw BadFileException.tooLarge(
          "the file is larger than the limit of " + FILE_LIMIT_MB + " MB for C source",
          "copy the array to a file of its own");
    }
    String text = SourceText.decodeAsciiFormat(bytes);
    List<CArray> arrays = new CSource(text, 0).read();
    // The whole file may stand under a switch that another header sets.
    arrays = arrays.isEmpty() ? new CSource(text, 1).read() : arrays;
    if (arrays.isEmpty()) {
      throw BadFileException.unreadable(
          "it holds no C array",
          "name the file that has the declaration, as in 'name[] = { ... };'");
    }
    return arrays;
  }

  private List<CArray> read() throws BadFileException {
    List<String> head = new ArrayList<>();
    for (advance(); !token.isEmpty(); advance()) {
      if (token.equals("=")) {
        advance();
        initialiser(head);
      } else if (token.equals("{") && !head.isEmpty() && head.get(head.size() - 1).equals("]")) {
        initialiser(head);
      } else if (!";{}".contains(token)) {
        head.add(token);
        continue;
      }
      // After a comma, the next declaration has the same type.
      int typeLength = token.equals(",") ? Math.min(LONGEST_TYPE, nameAt(head)) : 0;
      head.subList(Math.max(0, typeLength), head.size()).clear();
    }
    return arrays;
  }

  private void initialiser(List<String> head) throws BadFileException {
    int line = tokens.line();
    int at = nameAt(head);
    CArray.Item value = item(0);
    if (at < 0) {
      return;
    }
    if (value instanceof CArray.Group) {
      if (arrays.size() == MOST_ARRAYS) {
        throw BadFileException.tooLarge(
            "it holds more than " + MOST_ARRAYS + " arrays", "copy the array to a file of its own");
      }
      arrays.add(
          new CArray(head.get(at), Set.copyOf(head.subList(0, at)), dimensions(head), value, line));
    } else if (value instanceof CArray.Whole whole
        && (head.contains("const") || head.contains("constexpr"))) {
      constants.put(head.get(at), OptionalLong.of(whole.value()));
    }
  }

  /** Where the declared name stands, or -1. */
  private static int nameAt(List<String> head) {
    int at = head.contains("[") ? head.indexOf("[") - 1 : head.size() - 1;
    while (at >= 0 && head.get(at).equals("PROGMEM")) {
      at--;
    }
    return at >= 0 && CLexer.isName(head.get(at)) ? at : -1;
  }

  private List<Long> dimensions(List<String> head) {
    List<Long> sizes = new ArrayList<>();
    int open = 0;
    for (int i = 0; i < head.size() && sizes.size() < DEEPEST; i++) {
      if (head.get(i).equals("[")) {
        open = i + 1;
      } else if (head.get(i).equals("]")) {
        sizes.add(Math.max(0, value(head.subList(open, i)).orElse(0)));
      }
    }
    return sizes;
  }

  /** Reads from the present token up to the one after the item. */
  private CArray.Item item(int depth) throws BadFileException {
    if (!token.equals("{")) {
      return scalar();
    }
    int line = tokens.line();
    if (depth == DEEPEST) {
      throw BadFileException.tooLarge(
              "braces nest deeper than " + DEEPEST + " levels",
              "copy the array to a file of its own")
          .at(line, 1);
    }
    List<CArray.Item> items = new ArrayList<>();
    advance();
    while (!token.equals("}")) {
      if (token.isEmpty()) {
        throw BadFileException.unreadable(
                "the file ends before this array's closing brace", "copy all of the array")
            .at(line, 1);
      } else if (token.equals(",") || token.equals(";")) {
        advance();
      } else {
        items.add(item(depth + 1));
      }
    }
    advance();
    return new CArray.Group(items);
  }

  private CArray.Item scalar() {
    int line = tokens.line();
    List<String> words = new ArrayList<>();
    int open = 0;
    for (; !";{}".contains(token) && (open > 0 || !token.equals(",")); advance()) {
      open += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
      words.add(token);
    }
    OptionalLong value = value(words);
    if (value.isPresent()) {
      return new CArray.Whole(value.getAsLong());
    }
    String text = words.isEmpty() ? "" : words.get(0);
    for (String word : words) {
      text = CLexer.isName(word) ? word : text;
    }
    return new CArray.Symbol(text, line);
  }

  private OptionalLong value(List<String> words) {
    return CExpression.value(words, name -> constants.getOrDefault(name, tokens.macro(name)));
  }

  private void advance() {
    token = tokens.next();
  }
}
