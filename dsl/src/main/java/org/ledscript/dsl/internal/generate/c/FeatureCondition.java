package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Pattern;

/** Evaluates a condition of features, {@code ! && ||} and brackets, as C would. */
final class FeatureCondition {
  private static final Pattern TOKEN = Pattern.compile("\\w+|&&|\\|\\||\\S");

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Set<Feature> features;

  private FeatureCondition(String text, Set<Feature> features) {
    TOKEN.matcher(text + ";").results().forEach(token -> tokens.add(token.group()));
    this.features = features;
  }

  /**
   * @throws IllegalArgumentException if the text is malformed, or has a name that is no feature
   */
  static boolean holds(String text, Set<Feature> features) {
    return new FeatureCondition(text, features).disjunction(";");
  }

  private boolean disjunction(String end) {
    boolean any = false;
    do {
      boolean all = true;
      do {
        all &= operand();
      } while (take("&&"));
      any |= all;
    } while (take("||"));
    if (!take(end)) {
      throw new IllegalArgumentException("expected " + end + " before " + tokens);
    }
    return any;
  }

  private boolean operand() {
    if (take("!")) {
      return !operand();
    }
    return take("(") ? disjunction(")") : features.contains(Feature.valueOf(tokens.remove()));
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }
}
