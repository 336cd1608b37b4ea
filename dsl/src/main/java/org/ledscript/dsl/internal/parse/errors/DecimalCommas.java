package org.ledscript.dsl.internal.parse.errors;

import com.google.common.base.CharMatcher;
import java.util.List;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.internal.ast.ContentList;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.NumberLiteral;
import org.ledscript.dsl.internal.ast.UnaryExpr;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.parse.Reporter;

/** Finds numbers written with a comma, as in {@code 21,5}. */
final class DecimalCommas {
  private static final int THOUSANDS_DIGITS = 3;

  private DecimalCommas() {}

  /** In a list of content such a number is no syntax error, but would be shown as 215. */
  static void check(ContentList content, Reporter reporter) {
    List<Expr> parts = content.getParts();
    for (int i = 1; i < parts.size(); i++) {
      Expr signed = parts.get(i - 1);
      Expr left = signed instanceof UnaryExpr unary ? unary.getOperand() : signed;
      if (left instanceof NumberLiteral whole
          && parts.get(i) instanceof NumberLiteral fraction
          && isPlain(whole)
          && isPlain(fraction)) {
        INode node = NodeModelUtils.getNode(whole);
        if (node.getEndOffset() + 1 == NodeModelUtils.getNode(fraction).getOffset()) {
          SyntaxMistake comma = between(node.getOffset(), whole.getDigits(), fraction.getDigits());
          Span span = reporter.span(content.eResource(), comma.start(), comma.end());
          reporter.report(
              DiagnosticId.DECIMAL_COMMA,
              span,
              "a comma separates two numbers, so this shows "
                  + whole.getDigits()
                  + fraction.getDigits(),
              comma.remedy() + "; if two numbers are meant, put a space after the comma",
              SyntaxErrors.fixes(comma, span));
        }
      }
    }
  }

  static SyntaxMistake between(int start, String left, String right) {
    int end = start + left.length() + 1 + right.length();
    String decimal = left + "." + right;
    if (right.length() == THOUSANDS_DIGITS && !left.equals("0")) {
      return SyntaxMistake.between(
          start,
          end,
          "a number takes no decimal comma and no thousands separator",
          "write " + decimal + " or " + left + right);
    }
    return SyntaxMistake.between(
            start, end, "a number takes a decimal point, not a decimal comma", "write " + decimal)
        .mendedBy(decimal);
  }

  private static boolean isPlain(NumberLiteral number) {
    return number.getUnit() == null
        && CharMatcher.inRange('0', '9').matchesAllOf(number.getDigits());
  }
}
