package org.ledscript.cli.internal.identify;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.lower.wiring.Wiring;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Part;

/** The patterns and questions for one kind of display. */
public interface Survey {
  /** The most chips that a script may have. */
  int MOST_CHIPS = 1024;

  /** Asks what can be seen with the power off: the kind of display, and its size. */
  static Survey begin(Dialogue dialogue, Part part) throws IOException {
    int most = Families.of(part).hasDataOut() ? MOST_CHIPS : 1;
    if (part.registers() == Wiring.LINES
        && dialogue.letter("Is it a dot matrix (m) or 7-segment digits (d)?", "md") == 'm') {
      int across = dialogue.number("How many 8 by 8 modules is it wide?", 1, most);
      int down = dialogue.number("How many modules is it high?", 1, most / across);
      return new MatrixSurvey(dialogue, part, across, down);
    }
    int chips = dialogue.number("How many " + part.model() + " chips does it have?", 1, most);
    int count =
        dialogue.number("How many digits does it have in all?", chips, chips * part.registers());
    return new DigitsSurvey(dialogue, part, chips, count);
  }

  int chips();

  /** Every pattern that {@link #conduct} may show, in order of number. */
  List<TestPattern> cards();

  /** Shows patterns, asks about them, and returns the {@code display} block. */
  String conduct(PatternOutput presenter, String chain) throws IOException;

  /** A declaration with one property a line. */
  static String block(String heading, List<String> properties) {
    return properties.stream()
        .map(property -> "    " + property + "\n")
        .collect(Collectors.joining("", "display " + heading + " {\n", "}\n"));
  }
}
