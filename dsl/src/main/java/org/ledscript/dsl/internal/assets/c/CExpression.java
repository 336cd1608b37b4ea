package org.ledscript.dsl.internal.assets.c;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Evaluates a constant expression of whole numbers. */
final class CExpression {
  private static final int MOST_TOKENS = 256;

  /** The binary operators, loosest first. */
  private static final List<Set<String>> LEVELS =
      Stream.of("||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
          .map(level -> Set.of(level.split(" ")))
          .toList();

  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:0[xX](\\p{XDigit}{1,16})|(?:0[bB]|B)([01]{1,64})|(\\d{1,19}))[uUlL]{0,3}");
  private static final Pattern CHARACTER = Pattern.compile("'([ -\\[\\]-~]|\\\\['\"\\\\])'");
  private static final Pattern TYPE = Pattern.compile("u?int\\d+_t|byte|char|int|long|unsigned");

  private final List<String> tokens;
  private final Function<String, OptionalLong> names;
  private int position;
  private boolean known = true;

  private CExpression(List<String> tokens, Function<String, OptionalLong> names) {
    this.tokens = tokens;
    this.names = names;
  }

  /** Empty if the tokens are anything else, or use a name that has no value. */
  static OptionalLong value(List<String> tokens, Function<String, OptionalLong> names) {
    if (tokens.size() > MOST_TOKENS) {
      return OptionalLong.empty();
    }
    CExpression parser = new CExpression(tokens, names);
    long value = parser.binary(tokens.size() == 1 ? LEVELS.size() : 0);
    return parser.known && parser.position == tokens.size()
        ? OptionalLong.of(value)
        : OptionalLong.empty();
  }

  private long binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    long value = binary(level + 1);
    while (LEVELS.get(level).contains(peek())) {
      value = apply(take(), value, binary(level + 1));
    }
    return value;
  }

  private long apply(String operator, long a, long b) {
    return switch (operator) {
      case "||" -> truth(a != 0 || b != 0);
      case "&&" -> truth(a != 0 && b != 0);
      case "|" -> a | b;
      case "^" -> a ^ b;
      case "&" -> a & b;
      case "==" -> truth(a == b);
      case "!=" -> truth(a != b);
      case "<" -> truth(a < b);
      case ">" -> truth(a > b);
      case "<=" -> truth(a <= b);
      case ">=" -> truth(a >= b);
      case "<<" -> a << b;
      case ">>" -> a >> b;
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> b == 0 ? unknown() : a / b;
      default -> b == 0 ? unknown() : a % b;
    };
  }

  private long unary() {
    String token = take();
    return switch (token) {
      case "-" -> -unary();
      case "+" -> unary();
      case "~" -> ~unary();
      case "!" -> truth(unary() == 0);
      case "(" -> parenthesised();
      case "true", "false" -> truth(token.equals("true"));
      default -> atom(token);
    };
  }

  private long parenthesised() {
    boolean cast = false;
    while (TYPE.matcher(peek()).matches()) {
      cast = true;
      position++;
    }
    long value = cast ? 0 : binary(0);
    known &= take().equals(")");
    return cast ? unary() : value;
  }

  private long atom(String token) {
    Matcher number = NUMBER.matcher(token);
    if (!number.matches()) {
      if (CHARACTER.matcher(token).matches()) {
        return token.charAt(token.length() - 2);
      }
      return CLexer.isName(token) ? names.apply(token).orElseGet(this::unknown) : unknown();
    } else if (number.group(1) != null) {
      return Long.parseUnsignedLong(number.group(1), 16);
    } else if (number.group(2) != null) {
      return Long.parseUnsignedLong(number.group(2), 2);
    }
    String digits = number.group(3);
    boolean octal = digits.startsWith("0");
    return octal && (digits.contains("8") || digits.contains("9"))
        ? unknown()
        : Long.parseUnsignedLong(digits, octal ? 8 : 10);
  }

  private long unknown() {
    known = false;
    return 0;
  }

  private static long truth(boolean holds) {
    return holds ? 1 : 0;
  }

  private String peek() {
    return position < tokens.size() ? tokens.get(position) : "";
  }

  private String take() {
    String token = peek();
    position++;
    return token;
  }
}
