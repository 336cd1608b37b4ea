package org.ledscript.dsl.internal.generate.c;

/**
 * A sum in C whose constant part is worked out here.
 *
 * @param variable the rest, or nothing
 */
record Term(String variable, long constant) {
  static Term of(long constant) {
    return new Term("", constant);
  }

  /**
   * @param primary a name, a call or something in brackets
   */
  static Term of(String primary) {
    return new Term(primary, 0);
  }

  boolean isConstant() {
    return variable.isEmpty();
  }

  Term plus(long value) {
    return new Term(variable, constant + value);
  }

  Term plus(Term other) {
    String joint = isConstant() || other.isConstant() ? "" : " + ";
    return new Term(
        (variable + joint + other.variable).replace(" + -", " - "), constant + other.constant);
  }

  Term minus(Term other) {
    return plus(other.times(-1));
  }

  Term times(long factor) {
    if (factor == 0) {
      return of(0);
    } else if (isConstant() || factor == 1) {
      return new Term(variable, constant * factor);
    }
    String bare = variable.replaceAll("\\((?:[^()]|\\([^()]*\\))*\\)|->", "");
    String operand = bare.contains("+") || bare.contains("-") ? "(" + variable + ")" : variable;
    return new Term((factor == -1 ? "-" : factor + " * ") + operand, constant * factor);
  }

  @Override
  public String toString() {
    if (isConstant() || constant == 0) {
      return isConstant() ? IntType.literal(constant) : variable;
    } else if (variable.startsWith("-") && constant > 0) {
      return constant + " - " + variable.substring(1);
    }
    return variable + (constant < 0 ? " - " : " + ") + Math.abs(constant);
  }
}
