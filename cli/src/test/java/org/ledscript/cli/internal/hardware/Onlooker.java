package org.ledscript.cli.internal.hardware;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.simulator.Frame;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;

/** Answers identify's questions by reading them and looking at a simulated display. */
final class Onlooker extends InputStream {
  private static final Pattern LABEL = Pattern.compile("(\\d+)\\)");

  final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  final List<String> questions = new ArrayList<>();
  private final SimulatedBoard chips;

  Onlooker(SimulatedBoard chips) {
    this.chips = chips;
  }

  @Override
  public int read() {
    throw new UnsupportedOperationException("answers come a line at a time");
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    List<String> lines = screen.toString(StandardCharsets.UTF_8).lines().toList();
    screen.reset();
    questions.add(lines.get(lines.size() - 1));
    assertTrue(questions.size() < 100, questions::toString);
    byte[] answer =
        (answer(lines.get(lines.size() - 1), lines) + "\n").getBytes(StandardCharsets.UTF_8);
    System.arraycopy(answer, 0, buffer, offset, answer.length);
    return answer.length;
  }

  private Object answer(String question, List<String> lines) {
    Frame frame = chips.frame(0);
    boolean digits = frame.display().kind() == DisplayKind.DIGITS;
    if (question.startsWith("Is it")) {
      return digits ? "d" : "m";
    } else if (question.startsWith("How many")) {
      return size(question, frame.display());
    } else if (question.startsWith("Which does")) {
      return choice(lines, digits ? strokes(frame) : litModule(frame));
    } else if (question.startsWith("Which segment")) {
      return String.join("", frame.digits()).replace('.', 'p').charAt(0);
    } else if (question.contains("counted from")) {
      return 1 + firstLitDot(frame)[question.contains("left") ? 0 : 1] / 8;
    }
    List<String> shown =
        lines.stream()
            .map(line -> digits ? line : line.replace(" ", ""))
            .filter(line -> !line.isEmpty())
            .toList();
    return Collections.indexOfSubList(shown, digits ? strokes(frame) : frame.rows()) >= 0
        ? "y"
        : "n";
  }

  private static int size(String question, Display display) {
    if (question.contains("wide") || question.contains("high")) {
      return (question.contains("wide") ? display.width() : display.height()) / 8;
    }
    return question.contains("chips") ? display.chips().size() : display.width();
  }

  /** The number above the drawing that matches, or 0. */
  private static int choice(List<String> lines, List<String> seen) {
    for (int top = 0; top < lines.size(); top++) {
      for (Matcher label = LABEL.matcher(lines.get(top));
          label.find() && top + seen.size() < lines.size(); ) {
        int left = label.start();
        int right = left + seen.get(0).length();
        if (seen.equals(
            lines.subList(top + 1, top + 1 + seen.size()).stream()
                .map(line -> (line + " ".repeat(right)).substring(left, right))
                .toList())) {
          return Integer.parseInt(label.group(1));
        }
      }
    }
    return 0;
  }

  private static int[] firstLitDot(Frame frame) {
    int at = String.join("", frame.rows()).indexOf('#');
    return new int[] {at % frame.pixels().width(), at / frame.pixels().width()};
  }

  private static List<String> litModule(Frame frame) {
    int left = firstLitDot(frame)[0] / 8 * 8;
    int top = firstLitDot(frame)[1] / 8 * 8;
    return frame.rows().subList(top, top + 8).stream()
        .map(row -> row.substring(left, left + 8).replace("", " ").strip())
        .toList();
  }

  private static List<String> strokes(Frame frame) {
    String[] lines = {"", "", ""};
    for (String lit : frame.digits()) {
      Function<String, String> stroke =
          pair -> lit.contains(pair.substring(0, 1)) ? pair.substring(1) : " ";
      lines[0] += " " + stroke.apply("a_") + "  ";
      lines[1] += stroke.apply("f|") + stroke.apply("g_") + stroke.apply("b|") + " ";
      lines[2] += stroke.apply("e|") + stroke.apply("d_") + stroke.apply("c|") + stroke.apply("..");
    }
    return List.of(lines);
  }
}
