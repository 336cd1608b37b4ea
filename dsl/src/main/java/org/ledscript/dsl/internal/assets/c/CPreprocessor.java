package org.ledscript.dsl.internal.assets.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** Gives the tokens that the {@code #if} lines leave. Of macros it knows those that are numbers. */
final class CPreprocessor {
  private enum Branch {
    TAKEN,
    WAITING,
    OVER
  }

  private final CLexer lexer;
  private final long undefined;
  private final Map<String, OptionalLong> macros = new HashMap<>();
  private final Deque<Branch> branches = new ArrayDeque<>();

  /** Takes the value that a condition gives to a name that the text does not define. */
  CPreprocessor(String text, long undefined) {
    this.lexer = new CLexer(text);
    this.undefined = undefined;
  }

  int line() {
    return lexer.line();
  }

  OptionalLong macro(String name) {
    return macros.getOrDefault(name, OptionalLong.empty());
  }

  /** The next token, or "" at the end. */
  String next() {
    while (true) {
      String token = lexer.next();
      if (token.equals("#")) {
        directive(restOfLine());
      } else if (token.isEmpty() || (isActive() && !token.equals("\n"))) {
        return token;
      }
    }
  }

  private List<String> restOfLine() {
    List<String> words = new ArrayList<>();
    for (String word = lexer.next(); !word.isEmpty() && !word.equals("\n"); word = lexer.next()) {
      words.add(word);
    }
    return words;
  }

  private void directive(List<String> words) {
    String keyword = words.isEmpty() ? "" : words.get(0);
    String name = words.size() < 2 ? "" : words.get(1);
    switch (keyword) {
      case "if", "ifdef", "ifndef" -> branches.push(isActive() ? enter(words) : Branch.OVER);
      case "elif", "else" -> {
        if (!branches.isEmpty()) {
          branches.push(branches.pop() == Branch.WAITING ? enter(words) : Branch.OVER);
        }
      }
      case "endif" -> branches.poll();
      case "define" -> {
        if (isActive() && !name.isEmpty()) {
          macros.put(name, CExpression.value(words.subList(2, words.size()), this::macro));
        }
      }
      case "undef" -> {
        if (isActive()) {
          macros.remove(name);
        }
      }
      default -> {}
    }
  }

  private Branch enter(List<String> words) {
    List<String> condition = words.subList(1, words.size());
    boolean defined = !condition.isEmpty() && macros.containsKey(condition.get(0));
    boolean holds =
        switch (words.get(0)) {
          case "else" -> true;
          case "ifdef" -> defined;
          case "ifndef" -> !defined;
          default -> holds(condition);
        };
    return holds ? Branch.TAKEN : Branch.WAITING;
  }

  private boolean holds(List<String> condition) {
    List<String> resolved = new ArrayList<>();
    boolean asked = false;
    for (String token : condition) {
      if (token.equals("defined")) {
        asked = true;
      } else if (asked && CLexer.isName(token)) {
        resolved.add(macros.containsKey(token) ? "1" : "0");
        asked = false;
      } else {
        resolved.add(token);
      }
    }
    return CExpression.value(
                resolved, name -> macros.getOrDefault(name, OptionalLong.of(undefined)))
            .orElse(undefined)
        != 0;
  }

  private boolean isActive() {
    return branches.isEmpty() || branches.peek() == Branch.TAKEN;
  }
}
