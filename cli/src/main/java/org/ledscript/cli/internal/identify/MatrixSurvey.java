package org.ledscript.cli.internal.identify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.dsl.internal.lower.wiring.Dot;
import org.ledscript.dsl.internal.lower.wiring.MatrixLayout;
import org.ledscript.dsl.internal.lower.wiring.Orientation;
import org.ledscript.dsl.internal.lower.wiring.Placement;
import org.ledscript.dsl.internal.lower.wiring.Wiring;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.model.board.Part;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * Lights an F, which looks different in all eight orientations, on one module at a time. It asks
 * only about modules on which the wirings that still fit disagree.
 */
final class MatrixSurvey implements Survey {
  private static final int[] LETTER = {0xF8, 0x80, 0xF0, 0x80, 0x80, 0x80, 0x00, 0x00};
  private static final int TALLY_REGISTER = 7;

  /** Where one chip's letter is, in modules, and its dots as 64 bits. */
  private record Sighting(int column, int row, long dots) {}

  private record Candidate(MatrixGuess guess, List<Sighting> sightings) {}

  private final Dialogue dialogue;
  private final boolean takesModule;
  private final int across;
  private final int down;

  MatrixSurvey(Dialogue dialogue, Part part, int across, int down) {
    this.dialogue = dialogue;
    takesModule = Families.of(part).ledPins() == Family.LedPins.SEPARATE;
    this.across = across;
    this.down = down;
  }

  @Override
  public int chips() {
    return across * down;
  }

  @Override
  public List<TestPattern> cards() {
    return Stream.concat(
            IntStream.range(0, chips()).mapToObj(this::letterOn), Stream.of(overview()))
        .toList();
  }

  @Override
  public String conduct(PatternOutput presenter, String chain) throws IOException {
    List<Candidate> all =
        MatrixGuess.grids(across, down).stream()
            .map(guess -> new Candidate(guess, sightings(guess.wire())))
            .toList();
    List<Candidate> fitting = all;
    for (int i = 0; i < chips(); i++) {
      int chip = i;
      if (fitting.stream().map(each -> each.sightings().get(chip)).distinct().count() > 1) {
        Sighting seen = ask(presenter, chip);
        fitting = fitting.stream().filter(each -> each.sightings().get(chip).equals(seen)).toList();
      }
    }
    MatrixGuess guess = fitting.isEmpty() ? null : fitting.get(0).guess();
    if (guess == null || !confirmed(presenter, guess)) {
      guess = visitEachModule(presenter, all, chain);
      if (!confirmed(presenter, guess)) {
        throw Dialogue.unrecognised();
      }
    }
    List<String> properties = guess.properties();
    if (!takesModule) {
      // Single LEDs: only 'place' can say how they are turned.
      MatrixLayout plain = MatrixGuess.layouts(0).get(0);
      properties = MatrixGuess.places(placements(sightings(guess.wire()), plain), chain);
    }
    return Survey.block("sign: matrix on " + chain, properties);
  }

  private MatrixGuess visitEachModule(PatternOutput presenter, List<Candidate> grids, String chain)
      throws IOException {
    dialogue.say("\nThat is none of the usual layouts, so here is each module in turn.");
    List<Sighting> seen = new ArrayList<>();
    while (seen.size() < chips()) {
      Sighting next = ask(presenter, seen.size());
      if (seen.stream()
          .anyMatch(other -> other.column() == next.column() && other.row() == next.row())) {
        throw Failure.input(
            "two chips were seen in one place; check the size of the panel, and try again");
      }
      seen.add(next);
    }
    return grids.stream()
        .filter(each -> each.sightings().equals(seen))
        .map(Candidate::guess)
        .findFirst()
        .orElseGet(() -> placed(seen, chain));
  }

  private static MatrixGuess placed(List<Sighting> seen, String chain) {
    MatrixLayout layout =
        MatrixGuess.layouts(0).stream()
            .filter(each -> dots(each, Orientation.UPRIGHT) == seen.get(0).dots())
            .findFirst()
            .orElseThrow();
    return MatrixGuess.placed(layout, placements(seen, layout), chain);
  }

  private static List<Placement> placements(List<Sighting> seen, MatrixLayout layout) {
    List<Placement> placements = new ArrayList<>();
    for (Sighting sighting : seen) {
      Orientation mounting =
          MatrixGuess.ORIENTATIONS.stream()
              .filter(each -> dots(layout, each) == sighting.dots())
              .findFirst()
              .orElseThrow();
      Dot corner = new Dot(sighting.column() * Wiring.LINES, sighting.row() * Wiring.LINES);
      placements.add(new Placement(new ChipId(0, placements.size()), corner, mounting));
    }
    return placements;
  }

  private Sighting ask(PatternOutput presenter, int chip) throws IOException {
    presenter.show(letterOn(chip));
    dialogue.say("One module shows the letter F, perhaps turned or mirrored.");
    MatrixLayout plain = MatrixGuess.layouts(0).get(0);
    List<Long> shapes = MatrixGuess.ORIENTATIONS.stream().map(each -> dots(plain, each)).toList();
    int shape =
        dialogue.drawing(
            "Which does it look like?", shapes.stream().map(MatrixSurvey::drawing).toList());
    int column = dialogue.number("Which module is it, counted from the left?", 1, across);
    int row = dialogue.number("In which row of modules, counted from the top?", 1, down);
    return new Sighting(column - 1, row - 1, shapes.get(shape));
  }

  private boolean confirmed(PatternOutput presenter, MatrixGuess guess) throws IOException {
    presenter.show(overview());
    dialogue.say("Every module shows an F and a bar, which grows along the chain.\n");
    PatternPictures.panel(overview().seenOn(guess.wire(), DisplayKind.MATRIX))
        .forEach(dialogue::say);
    return dialogue.confirm("Does the display look like this?");
  }

  private TestPattern letterOn(int chip) {
    return TestPattern.single(chip + 1, chip, chips(), register -> LETTER[register]);
  }

  private TestPattern overview() {
    return TestPattern.overview(
        chips() + 1,
        (chip, register) ->
            register == TALLY_REGISTER ? 0xFF00 >> (chip + 1) & 0xFF : LETTER[register]);
  }

  /** The letter on a lone module. */
  private static long dots(MatrixLayout layout, Orientation mounting) {
    return sightings(layout.wire(List.of(new Placement(new ChipId(0, 0), new Dot(0, 0), mounting))))
        .get(0)
        .dots();
  }

  /** What the user would say of each chip. */
  private static List<Sighting> sightings(Wiring wiring) {
    Sighting[] ofChip = new Sighting[wiring.leds().size() / (Wiring.LINES * Wiring.LINES)];
    for (Led led : wiring.leds()) {
      if ((LETTER[led.register()] >> led.bit() & 1) != 0) {
        Sighting soFar = ofChip[led.chip().index()];
        long dot = bit(led.x() % Wiring.LINES, led.y() % Wiring.LINES);
        ofChip[led.chip().index()] =
            new Sighting(
                led.x() / Wiring.LINES,
                led.y() / Wiring.LINES,
                soFar == null ? dot : soFar.dots() | dot);
      }
    }
    return List.of(ofChip);
  }

  private static List<String> drawing(long dots) {
    return PatternPictures.module(
        Bitmap.of(Wiring.LINES, Wiring.LINES, (x, y) -> (dots & bit(x, y)) != 0));
  }

  private static long bit(int x, int y) {
    return 1L << (y * Wiring.LINES + x);
  }
}
