package org.ledscript.dsl.internal.diagnostics;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.diagnostics.Diagnostic.Fix;

/** Suggests what a misspelt word was meant to be. */
public final class Nearest {
  private static final int LONGEST_WORD = 64;
  private static final int LONGEST_LIST = 16;

  private Nearest() {}

  /** The choice that takes the fewest edits, letter case aside, if it is near enough. */
  public static Optional<String> to(String word, Collection<String> choices) {
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String lower = word.toLowerCase(Locale.ROOT);
    String best = null;
    int least = Math.min(word.length(), Math.max(1, word.length() / 3) + 1);
    for (String choice : choices) {
      if (Math.abs(choice.length() - word.length()) < least) {
        int distance = distance(lower, choice.toLowerCase(Locale.ROOT));
        if (distance < least) {
          best = choice;
          least = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * A diagnostic for a word that is none of the choices. Its remedy is the nearest one, with a fix,
   * or else the list.
   */
  public static Diagnostic diagnostic(
      DiagnosticId id, Span span, String message, String word, Collection<String> choices) {
    return to(word, choices)
        .map(
            near ->
                new Diagnostic(
                    id,
                    span,
                    message,
                    "did you mean " + quoted(near) + "?",
                    List.of(new Fix("Change to " + quoted(near), span, near))))
        .orElseGet(() -> new Diagnostic(id, span, message, listing(choices)));
  }

  private static String quoted(String word) {
    return word.startsWith("\"") ? word : "'" + word + "'";
  }

  private static String listing(Collection<String> choices) {
    if (choices.isEmpty()) {
      return "declare it, or import the file that does";
    }
    String first = choices.stream().limit(LONGEST_LIST).collect(Collectors.joining(", "));
    String more =
        choices.size() > LONGEST_LIST ? " and " + (choices.size() - LONGEST_LIST) + " more" : "";
    return (choices.size() == 1 ? "the only choice is " : "the choices are ") + first + more;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
