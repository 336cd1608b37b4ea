package org.ledscript.dsl.ide.internal.features.completion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Lexer;
import org.antlr.runtime.Token;
import org.ledscript.dsl.ide.internal.workspace.Language;
import org.ledscript.dsl.internal.parse.Glossary;
import org.ledscript.dsl.internal.parser.antlr.internal.InternalLedscriptLexer;

/**
 * The cursor's surroundings, read from tokens alone, because a half-typed script has no useful
 * syntax tree.
 */
final class CursorContext {
  /** A token that is neither white space nor a comment. */
  record Word(String text, int start) {
    int end() {
      return start + text.length();
    }

    int nesting() {
      return text.equals("{") ? 1 : text.equals("}") ? -1 : 0;
    }
  }

  /**
   * A name that exists only inside a block.
   *
   * @param source the first word of what a loop goes through
   */
  record Local(String name, String noun, String source) {}

  /** {@code font} and {@code image} also stand inside declarations. */
  private static final Set<String> ONLY_AT_TOP =
      Set.of("allow", "animation", "chain", "const", "display", "import", "input", "test", "zone");

  /** Keywords that a value follows, but that are not reserved and start no statement. */
  private static final Set<String> GOVERNORS =
      Set.of("at", "every", "with", "flag", "gap", "hold", "when", "expires", "expect");

  /** Keywords that no name follows, so that a soft keyword after them is a keyword. */
  private static final Set<String> WHOLE =
      Set.of("clear", "invert", "sleep", "wake", "forever", "watch", "flag", "true", "false");

  private final String text;
  private final int offset;
  private final List<Word> declaration = new ArrayList<>();
  private final List<Word> before;
  private int declarationEnd;
  private int wordStart;
  private int wordEnd;
  private boolean inString;
  private boolean inCommentOrRow;

  CursorContext(String text, int offset) {
    this.text = text;
    this.offset = offset;
    wordStart = offset;
    wordEnd = offset;
    readDeclaration(tokens());
    joinPartCode();
    before = declaration.stream().filter(word -> word.end() <= wordStart).toList();
  }

  /** The words on one line, with a space wherever the script has a gap. */
  static String join(List<Word> words) {
    StringBuilder text = new StringBuilder();
    int end = -1;
    for (Word word : words) {
      text.append(word.start() == end ? "" : " ").append(word.text());
      end = word.end();
    }
    return text.toString();
  }

  /** Where the text that a proposal replaces starts. In a string, that is behind the quote. */
  int wordStart() {
    return wordStart;
  }

  int wordEnd() {
    return wordEnd;
  }

  /** What has been typed of the word. */
  String prefix() {
    return text.substring(wordStart, offset);
  }

  boolean inString() {
    return inString;
  }

  boolean inCommentOrRow() {
    return inCommentOrRow;
  }

  /** The words of the cursor's declaration, those behind the cursor too. */
  List<Word> declaration() {
    return declaration;
  }

  /** The words of the declaration that lie before the one being typed. */
  List<Word> before() {
    return before;
  }

  /** The word at this place of the declaration, or an empty one. */
  String word(int index) {
    return index >= 0 && index < declaration.size() ? declaration.get(index).text() : "";
  }

  String previous() {
    return word(before.size() - 1);
  }

  /** The index of the nearest word before the cursor that passes a test, or -1. */
  int last(Predicate<String> test) {
    int index = before.size() - 1;
    while (index >= 0 && !test.test(word(index))) {
      index--;
    }
    return index;
  }

  /** The nearest keyword before the cursor that says what a value is for. */
  String governor() {
    String governor = "";
    boolean nameIsDue = false;
    for (Word each : before) {
      String word = each.text();
      boolean governs =
          Language.isReserved(word)
              ? word.matches("\\w+")
              : !nameIsDue
                  && (GOVERNORS.contains(word)
                      || Glossary.find(Glossary.Role.STATEMENT, word).isPresent());
      governor = governs ? word : governor;
      nameIsDue = governs ? !WHOLE.contains(word) : word.matches("[-+*/%<>=!,?(\\[]=?|\\.\\.");
    }
    return governor;
  }

  boolean inBlock() {
    return before.stream().mapToInt(Word::nesting).sum() > 0;
  }

  int lineStart() {
    return text.lastIndexOf('\n', wordStart - 1) + 1;
  }

  boolean startsLine() {
    return text.substring(lineStart(), wordStart).isBlank();
  }

  String indentation() {
    return text.substring(lineStart(), wordStart).replaceFirst("\\S.*", "");
  }

  /** Whether the word follows the one before it with no space. */
  boolean touchesPrevious() {
    return !before.isEmpty() && before.get(before.size() - 1).end() == wordStart;
  }

  /** Whether more follows on the line, so that a word is being changed rather than begun. */
  boolean midLine() {
    int end = text.indexOf('\n', wordEnd);
    return !text.substring(wordEnd, end < 0 ? text.length() : end).matches("\\s*(}.*|//.*)?");
  }

  /** The lets, loop variables and parameters that the cursor can name, innermost first. */
  List<Local> locals() {
    Deque<List<Local>> blocks = new ArrayDeque<>();
    List<Local> pending = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      if (word(i).equals("for") && word(i + 2).equals("in")) {
        pending.add(new Local(word(i + 1), "loop variable", word(i + 3)));
      } else if (blocks.isEmpty() && word(0).equals("animation") && word(i).matches("[(,]")) {
        pending.add(new Local(word(i + 1), "parameter", ""));
      } else if (word(i).equals("{")) {
        blocks.push(pending);
        pending = new ArrayList<>();
      } else if (word(i).equals("}")) {
        blocks.poll();
      } else if (word(i).equals("let") && word(i + 2).equals("=") && !blocks.isEmpty()) {
        // A let cannot name itself.
        if (i != last("let"::equals) || !governor().equals("let")) {
          blocks.element().add(new Local(word(i + 1), "let", ""));
        }
      }
    }
    return blocks.stream()
        .flatMap(List::stream)
        .filter(each -> each.name().matches("\\w+"))
        .toList();
  }

  /** The script without the declaration being typed, which then is likely to parse. */
  String otherDeclarations() {
    return before.isEmpty()
        ? text
        : text.substring(0, before.get(0).start()) + text.substring(declarationEnd);
  }

  private List<Word> tokens() {
    List<Word> words = new ArrayList<>();
    Lexer lexer = new InternalLedscriptLexer(new ANTLRStringStream(text));
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      Word word = new Word(token.getText(), ((CommonToken) token).getStartIndex());
      if (word.start() <= offset && offset <= word.end()) {
        touch(word);
      }
      if (!word.text().isBlank()
          && !word.text().startsWith("//")
          && !word.text().startsWith("/*")) {
        words.add(word);
      }
    }
    return words;
  }

  /** Takes note of a token that the cursor is in or next to. */
  private void touch(Word word) {
    String token = word.text();
    boolean inside = word.start() < offset && offset < word.end();
    boolean behind = offset == word.end();
    if (token.matches("[\\p{L}_°][\\p{L}\\w]*")) {
      wordStart = word.start();
      wordEnd = offset == word.start() ? offset : word.end();
    } else if (token.startsWith("\"")) {
      boolean closed = token.length() > 1 && token.endsWith("\"");
      if (inside || (behind && !closed && !token.endsWith("\n"))) {
        inString = true;
        wordStart = word.start() + 1;
        wordEnd = closed ? word.end() - 1 : offset;
      }
    } else if (token.startsWith("//") || token.startsWith("/*") || token.startsWith("|")) {
      inCommentOrRow |= inside || (behind && !token.matches("(?s).*\n|/\\*.*\\*/|\\|.*\\|"));
    }
  }

  private void readDeclaration(List<Word> words) {
    declarationEnd = text.length();
    int depth = 0;
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      boolean beingTyped = word.start() == wordStart && wordEnd > wordStart;
      if (!beingTyped
          && (startsDeclaration(word, depth) || (depth == 0 && startsSoftly(words, i)))) {
        if (word.start() >= offset) {
          declarationEnd = word.start();
          return;
        }
        declaration.clear();
        depth = 0;
      }
      declaration.add(word);
      depth = Math.max(0, depth + word.nesting());
    }
  }

  private boolean startsDeclaration(Word word, int depth) {
    return ONLY_AT_TOP.contains(word.text())
        || (depth == 0
            && word.text().matches("font|image")
            && !word(declaration.size() - 1).equals(":"));
  }

  /** {@code var} and {@code effects} can be names too, but then no name and sign follow them. */
  private boolean startsSoftly(List<Word> words, int index) {
    return words.get(index).text().matches("var|effects")
        && index + 2 < words.size()
        && words.get(index + 1).text().matches("\\w+")
        && words.get(index + 2).text().matches("[:=\\[]");
  }

  /** HCMS-3916 is one word to the user, but three tokens. */
  private void joinPartCode() {
    if (word(0).equals("chain") && !inString) {
      Matcher code =
          Pattern.compile("(?i)\\bHCMS-\\w*")
              .matcher(text)
              .region(declaration.get(0).start(), declarationEnd);
      while (code.find()) {
        if (code.start() < offset && offset <= code.end()) {
          wordStart = code.start();
          wordEnd = code.end();
        }
      }
    }
  }
}
