package org.ledscript.cli.internal.identify;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.runtime.internal.model.program.Range;

/** Asks on stderr and reads stdin, so that stdout holds the result alone. */
public final class Dialogue {
  private static final int LINE_WIDTH = 79;
  private static final String GAP = "    ";

  private final Io io;
  private final BufferedReader answers;

  public Dialogue(Io io) {
    this.io = io;
    answers = new BufferedReader(new InputStreamReader(io.in(), StandardCharsets.UTF_8));
  }

  public void say(String text) {
    io.err().print(text + "\n");
  }

  /** Does not ask where there is only one answer. */
  int number(String question, int min, int max) throws IOException {
    if (min == max) {
      return min;
    }
    Predicate<String> legal =
        answer ->
            answer.matches("\\d{1,9}") && new Range(min, max).contains(Integer.parseInt(answer));
    return Integer.parseInt(ask(question, min + "-" + max, legal));
  }

  boolean confirm(String question) throws IOException {
    return ask(question, "y/n", List.of("y", "yes", "n", "no")::contains).startsWith("y");
  }

  /** One of the letters. */
  char letter(String question, String letters) throws IOException {
    return ask(
            question,
            String.join("/", letters.split("")),
            answer -> answer.length() == 1 && letters.contains(answer))
        .charAt(0);
  }

  /** Shows drawings of one size side by side, and returns the index of the chosen one. */
  int drawing(String question, List<List<String>> drawings) throws IOException {
    int width = drawings.get(0).get(0).length();
    int perLine = Math.max(1, (LINE_WIDTH + GAP.length()) / (width + GAP.length()));
    for (int first = 0; first < drawings.size(); first += perLine) {
      say("");
      for (int row = -1; row < drawings.get(0).size(); row++) {
        StringBuilder line = new StringBuilder();
        for (int i = first; i < Math.min(first + perLine, drawings.size()); i++) {
          String piece = row < 0 ? (i + 1) + ")" : drawings.get(i).get(row);
          line.append(piece).append(" ".repeat(Math.max(0, width - piece.length()))).append(GAP);
        }
        say(line.toString().stripTrailing());
      }
    }
    say("");
    int answer = number(question + " (0 for none of these)", 0, drawings.size());
    if (answer == 0) {
      throw unrecognised();
    }
    return answer - 1;
  }

  static Failure unrecognised() {
    return Failure.input(
        """
        what the display shows fits no wiring. Check these, and try again:
          - dark: the supply, a common ground, and that DIN, not DOUT, faces the controller
          - all lit, or at random: CS and CLK may be swapped, or 3.3 V logic too low for a 5 V chip
          - the pattern on several modules, or on none: the number of chips, and --part""");
  }

  private String ask(String question, String hint, Predicate<String> legal) throws IOException {
    while (true) {
      io.err().print(question + " [" + hint + "] ");
      io.err().flush();
      String line = answers.readLine();
      if (line == null || !io.terminal().onIn()) {
        say("");
      }
      if (line == null) {
        throw Failure.usage(
            "the input ended before the last answer; identify reads its answers from stdin");
      }
      String answer = line.strip().toLowerCase(Locale.ROOT);
      if (legal.test(answer)) {
        return answer;
      }
      say("Please answer " + hint + ".");
    }
  }
}
