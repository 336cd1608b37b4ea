package org.ledscript.dsl.internal.parse.errors;

import java.util.Optional;
import java.util.Set;

/** Explains an expression that is written as C, Python or the like has it. */
final class ValueHabits {
  private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");

  private ValueHabits() {}

  /** Takes the first word that does not follow the grammar, the two before it, and the next. */
  static Optional<SyntaxMistake> explain(Word second, Word last, Word found, Word next) {
    String pair = last.touches(found) ? last.text() + found.text() : "";
    if (pair.equals("<<") || pair.equals(">>") || pair.equals("**")) {
      return Optional.of(
          SyntaxMistake.between(
              last.start(),
              found.end(),
              "there is no '" + pair + "'",
              "multiply or divide; bit(x, 3) tests one bit"));
    }
    if (pair.equals("===") || pair.equals("!==") || pair.equals("<>")) {
      String meant = pair.equals("===") ? "==" : "!=";
      return Optional.of(
          SyntaxMistake.between(
                  last.start(), found.end(), "there is no '" + pair + "'", "write '" + meant + "'")
              .mendedBy(meant));
    }
    if (COMPARISONS.contains(found.text()) && COMPARISONS.contains(second.text())) {
      return Optional.of(
          SyntaxMistake.at(
              found, "a comparison has only two sides", "join two with 'and': a < b and b < c"));
    }
    if (found.is(".") && last.isLetters() && next.text().matches("length|len|size|count")) {
      return Optional.of(
          SyntaxMistake.between(
              last.start(),
              next.end(),
              "a value has no members",
              "write length(" + last.text() + ")"));
    }
    if (found.is("]") && last.is("[") && (second.is("=") || second.is("in"))) {
      return Optional.of(SyntaxMistake.at(found, "a list cannot be empty", "give it an item"));
    }
    if (found.is("[")
        && (last.is("show")
            || last.is("scroll")
            || last.is("=")
            || last.is("[")
            || last.is("(")
            || last.is(","))) {
      return Optional.of(
          SyntaxMistake.at(
              found,
              "a list cannot be written out here, nor inside another",
              "name it, as in const days = [\"Sat\", \"Sun\"], and pick from it with days[i]"));
    }
    return Optional.empty();
  }
}
