package org.ledscript.cli.internal.identify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.lower.wiring.DigitsLayout;
import org.ledscript.dsl.internal.lower.wiring.Driver;
import org.ledscript.dsl.internal.lower.wiring.Wiring;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Part;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * Lights whole registers of the first chip, which look the same in any order of segments, and then
 * single data bits where the segments are in doubt.
 */
final class DigitsSurvey implements Survey {
  /** 2, 4, 7, 5, 0, 1, 3 and 6: no two segments agree in all of the first four. */
  private static final int[] NUMERALS = {0x6D, 0x33, 0x70, 0x5B, 0x7E, 0x30, 0x79, 0x5F};

  private static final int POINT = 0x80;

  private final Dialogue dialogue;
  private final List<Driver> drivers;
  private final int count;
  private final boolean takesCommonAnode;
  private final List<TestPattern> registerCards = new ArrayList<>();
  private final List<TestPattern> bitCards = new ArrayList<>();
  private final TestPattern overview;

  DigitsSurvey(Dialogue dialogue, Part part, int chips, int count) {
    this.dialogue = dialogue;
    this.count = count;
    takesCommonAnode = Families.of(part).ledPins() == Family.LedPins.SEPARATE;
    drivers =
        IntStream.range(0, chips)
            .mapToObj(i -> new Driver(new ChipId(0, i), part.registers()))
            .toList();
    for (int i = 0; i < Wiring.LINES; i++) {
      int line = i;
      registerCards.add(
          TestPattern.single(1 + line, 0, chips, register -> register == line ? 0xFF : 0));
      bitCards.add(
          TestPattern.single(1 + Wiring.LINES + line, 0, chips, register -> POINT >> line));
    }
    overview =
        TestPattern.overview(
            1 + 2 * Wiring.LINES,
            (chip, register) ->
                NUMERALS[register] | (register == (chip + 1) % Wiring.LINES ? POINT : 0));
  }

  @Override
  public int chips() {
    return drivers.size();
  }

  @Override
  public List<TestPattern> cards() {
    return Stream.of(registerCards, bitCards, List.of(overview)).flatMap(List::stream).toList();
  }

  @Override
  public String conduct(PatternOutput presenter, String chain) throws IOException {
    List<DigitsLayout> fitting = narrow(presenter, layouts(), registerCards);
    if (fitting.get(0).commonAnode()) {
      fitting = narrow(presenter, fitting, bitCards);
    }
    DigitsLayout layout = fitting.get(0);
    if (!(provesSegments(layout) && confirmed(presenter, layout))) {
      if (layout.commonAnode()) {
        throw Dialogue.unrecognised();
      }
      layout =
          new DigitsLayout(
              count,
              layout.first(),
              layout.entryLeft(),
              layout.digit0Left(),
              askSegments(presenter),
              false);
      if (!confirmed(presenter, layout)) {
        throw Dialogue.unrecognised();
      }
    }
    return Survey.block("meter: digits on " + chain, properties(layout));
  }

  /** Every layout with the usual segments, the commonest first. */
  private List<DigitsLayout> layouts() {
    List<DigitsLayout> layouts = new ArrayList<>();
    for (int first = 0; Driver.registersFrom(first, drivers) >= count; first++) {
      for (int choice = 0; choice < 8; choice++) {
        boolean commonAnode = (choice & 4) != 0;
        if (!commonAnode || (first == 0 && takesCommonAnode)) {
          layouts.add(
              new DigitsLayout(
                  count,
                  first,
                  (choice & 2) != 0,
                  (choice & 1) != 0,
                  DigitsLayout.STANDARD_SEGMENTS,
                  commonAnode));
        }
      }
    }
    return layouts;
  }

  /** Shows those of the cards that tell some of the layouts apart. */
  private List<DigitsLayout> narrow(
      PatternOutput presenter, List<DigitsLayout> layouts, List<TestPattern> cards)
      throws IOException {
    List<DigitsLayout> fitting = layouts;
    for (TestPattern card : cards) {
      List<Bitmap> pictures =
          fitting.stream().map(layout -> picture(card, layout)).distinct().toList();
      if (pictures.size() > 1) {
        presenter.show(card);
        dialogue.say("The numbers under the digits count their places from the left.");
        Bitmap seen =
            pictures.get(
                dialogue.drawing(
                    "Which does it look like?",
                    pictures.stream().map(PatternPictures::digits).toList()));
        fitting = fitting.stream().filter(layout -> picture(card, layout).equals(seen)).toList();
      }
    }
    return fitting;
  }

  /** Whether swapping any two segments would show in the overview. With few digits it may not. */
  private boolean provesSegments(DigitsLayout layout) {
    return layout.commonAnode()
        || Set.copyOf(picture(overview, layout).rows()).size() == Wiring.LINES;
  }

  private String askSegments(PatternOutput presenter) throws IOException {
    dialogue.say("\nNow each segment in turn, by these letters:\n\n" + PatternPictures.SEGMENT_KEY);
    StringBuilder segments = new StringBuilder();
    String left = "abcdefgp";
    while (left.length() > 1) {
      presenter.show(bitCards.get(segments.length()));
      char segment = dialogue.letter("Which segment is lit? (0 for none, or several)", left + "0");
      if (segment == '0') {
        throw Dialogue.unrecognised();
      }
      segments.append(segment);
      left = left.replace(String.valueOf(segment), "");
    }
    return segments + left;
  }

  private boolean confirmed(PatternOutput presenter, DigitsLayout layout) throws IOException {
    presenter.show(overview);
    PatternPictures.digits(picture(overview, layout)).forEach(dialogue::say);
    return dialogue.confirm("\nDoes the display look like this, segment for segment?");
  }

  private Bitmap picture(TestPattern card, DigitsLayout layout) {
    return card.seenOn(layout.wire(drivers), DisplayKind.DIGITS);
  }

  private List<String> properties(DigitsLayout layout) {
    List<String> properties = new ArrayList<>(List.of("count " + count));
    if (layout.first() > 0) {
      properties.add("first " + layout.first());
    }
    if (chips() > 1) {
      properties.add(layout.entryLeft() ? "entry left" : "entry right");
    }
    if (layout.commonAnode()) {
      properties.add("wiring common_anode");
    }
    if (!layout.commonAnode() || layout.digit0Left()) {
      properties.add(layout.digit0Left() ? "digit0 left" : "digit0 right");
    }
    if (!layout.segments().equals(DigitsLayout.STANDARD_SEGMENTS)) {
      properties.add("segments \"" + layout.segments() + "\"");
    }
    return properties;
  }
}
