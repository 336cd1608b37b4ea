package org.ledscript.dsl.internal.parse.errors;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.Token;
import org.ledscript.dsl.internal.parser.antlr.internal.InternalLedscriptLexer;
import org.ledscript.dsl.internal.parser.antlr.internal.InternalLedscriptParser;

/**
 * A token other than blanks and comments.
 *
 * @param type the name of its terminal rule, or one of the constants here
 * @param startsLine whether only blanks and comments are before it on its line
 * @param indent the number of blanks that its line starts with
 */
record Word(String type, String text, int start, boolean startsLine, int indent) {
  static final String KEYWORD = "keyword";
  static final String NAME = "ID";

  /** What no rule takes: a stray character, or a string, row or comment that does not end. */
  static final String STRAY = "ANY_OTHER";

  static final String END = "end";

  /** The words of a text, and then one of type {@link #END}. */
  static List<Word> split(String text) {
    List<Word> words = new ArrayList<>();
    InternalLedscriptLexer lexer = new InternalLedscriptLexer(new ANTLRStringStream(text));
    boolean startsLine = true;
    int indent = indentAt(text, 0);
    int start = 0;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      String type = typeOf(token);
      String spelling = token.getText();
      if (!type.equals("WS") && !type.endsWith("_COMMENT")) {
        words.add(new Word(type, spelling, start, startsLine, indent));
        startsLine = false;
      }
      int lineBreak = Math.max(spelling.lastIndexOf('\n'), spelling.lastIndexOf('\r'));
      if (lineBreak >= 0) {
        startsLine = true;
        indent = indentAt(text, start + lineBreak + 1);
      }
      start += spelling.length();
    }
    words.add(new Word(END, "", text.length(), true, 0));
    return words;
  }

  int end() {
    return start + text.length();
  }

  boolean is(String keyword) {
    return type.equals(KEYWORD) && text.equals(keyword);
  }

  boolean isOf(String wanted) {
    return type.equals(wanted);
  }

  /** Whether it is a name, or a keyword that is made of letters. */
  boolean isLetters() {
    return isOf(NAME) || (isOf(KEYWORD) && Character.isLetter(text.charAt(0)));
  }

  boolean touches(Word next) {
    return end() == next.start;
  }

  /** Another word in the same place. */
  Word as(String newType, String newText) {
    return new Word(newType, newText, start, startsLine, indent);
  }

  private static String typeOf(Token token) {
    if (token.getType() < Token.MIN_TOKEN_TYPE) {
      return STRAY;
    }
    String name = InternalLedscriptParser.tokenNames[token.getType()];
    return name.startsWith("RULE_") ? name.substring("RULE_".length()) : KEYWORD;
  }

  private static int indentAt(String text, int lineStart) {
    int end = lineStart;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return end - lineStart;
  }
}
