package org.ledscript.dsl.internal.parse;

import java.util.Arrays;
import java.util.List;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.SourceText;
import org.ledscript.dsl.internal.parser.antlr.internal.InternalLedscriptLexer;

/** The limits on a script's size and depth, found in one pass over its tokens. */
public final class SizeLimits {
  /** The most levels of blocks and brackets, of imports, and of animations playing each other. */
  public static final int NESTING = 64;

  /** The most {@code else if}s that lead to one place. */
  public static final int ELSE_IFS = 256;

  private static final int OPERATORS = 1000;

  private CommonToken token = new CommonToken(Token.EOF);
  private int depth;
  private int brackets;
  private int operators;
  private boolean afterOperand;
  private String previous = "";
  private boolean afterNumber;

  /** Each {@code else if} nests in the syntax tree. This counts those open at each depth. */
  private final int[] elseIfs = new int[NESTING + 1];

  private SizeLimits() {}

  static void checkLength(String text) throws BadFileException {
    if (text.length() > SourceText.SCRIPT_LIMIT_MB << 20) {
      throw BadFileException.tooLarge(
          "the script is larger than the limit of " + SourceText.SCRIPT_LIMIT_MB + " MB",
          "make it smaller");
    }
  }

  /** Takes the tokens that the parser is about to read. */
  static void checkDepth(List<?> tokens) throws BadFileException {
    SizeLimits limits = new SizeLimits();
    for (Object each : tokens) {
      limits.token = (CommonToken) each;
      limits.take();
    }
  }

  private void take() throws BadFileException {
    int type = token.getType();
    if (type == InternalLedscriptLexer.RULE_WS
        || type == InternalLedscriptLexer.RULE_ML_COMMENT
        || type == InternalLedscriptLexer.RULE_SL_COMMENT) {
      return;
    }
    String word = token.getText();
    boolean unit =
        afterNumber
            && (type == InternalLedscriptLexer.RULE_ID
                || type == InternalLedscriptLexer.RULE_SYMBOL_UNIT);
    switch (word) {
      case "{", "(" -> open(word.equals("{"));
      case "[" -> squareBracket();
      case "}", ")", "]" -> close(word.equals("}"));
      case "+", "-", "*", "/", "%", "<", "<=", ">", ">=", "==", "!=", "and", "or", "not", "?" ->
          operator();
      case ".", ":" -> afterOperand = false;
      case "if" -> choice();
      default -> operand(unit);
    }
    previous = word;
    afterNumber =
        type == InternalLedscriptLexer.RULE_INT || type == InternalLedscriptLexer.RULE_RADIX_INT;
  }

  private void open(boolean block) throws BadFileException {
    if (++depth > NESTING) {
      throw excess(
          "blocks and brackets nest deeper than the limit of " + NESTING + " levels",
          "move the inner part into an animation or a const");
    }
    elseIfs[depth] = 0;
    brackets = block ? 0 : brackets + 1;
    afterOperand = block;
  }

  /** A list's items are expressions of their own, whereas each index nests in the syntax tree. */
  private void squareBracket() throws BadFileException {
    boolean list = previous.equals("=") || previous.equals("in");
    if (!list) {
      operator();
    }
    open(list);
  }

  private void close(boolean block) {
    depth = Math.max(0, depth - 1);
    brackets = block ? 0 : Math.max(0, brackets - 1);
    afterOperand = true;
  }

  private void choice() throws BadFileException {
    operand(false);
    elseIfs[depth] = previous.equals("else") ? elseIfs[depth] + 1 : 0;
    if (Arrays.stream(elseIfs, 0, depth + 1).sum() > ELSE_IFS) {
      throw excess(
          "more than the limit of " + ELSE_IFS + " 'else if' follow each other",
          "split the choice into ranges, each with an 'if' of its own");
    }
  }

  /** Any other word. Two in a row, except a number and its unit, are not in one expression. */
  private void operand(boolean unit) {
    if (afterOperand && !unit && brackets == 0) {
      operators = 0;
    }
    afterOperand = true;
  }

  private void operator() throws BadFileException {
    afterOperand = false;
    if (++operators > OPERATORS) {
      throw excess(
          "this expression has more than the limit of 1,000 operators", "split it up with consts");
    }
  }

  private BadFileException excess(String message, String remedy) {
    CharStream text = token.getInputStream();
    Lines lines = new Lines(text.substring(0, text.size() - 1));
    int offset = token.getStartIndex();
    return BadFileException.tooLarge(message, remedy).at(lines.line(offset), lines.column(offset));
  }
}
