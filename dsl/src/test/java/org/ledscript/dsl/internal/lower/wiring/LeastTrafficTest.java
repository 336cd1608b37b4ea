package org.ledscript.dsl.internal.lower.wiring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ledscript.dsl.internal.lower.wiring.Rig.Pulse;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * Over random layouts and pictures, an update shows the new picture with exactly the least traffic,
 * which is worked out here from the two pictures alone.
 */
class LeastTrafficTest {
  private static final int PICTURES = 8;
  private static final int HCMS_COLUMNS = 20;
  private static final String SEGMENT_OF_ROW = "gfedcbap";

  @Property(seed = "7219", tries = 60)
  void onMax7219(@ForAll Random random) {
    int rows = 1 + random.nextInt(3);
    int chips = rows * (1 + random.nextInt(4));
    String chain = "chain a { chips " + chips + " * " + pick(random, "MAX7219", "MAX7221") + " }";
    check(random, chain, maxDisplay(random, "a", chips, rows, 8 * chips));
  }

  @Property(seed = "6951", tries = 60)
  void onMax695x(@ForAll Random random) {
    int before = random.nextInt(3);
    String parts = "MAX7221, ".repeat(before) + "MAX6951";
    boolean five = random.nextBoolean();
    String chains =
        "chain a { chips " + parts + " } chain b { chips " + (five ? "MAX6950" : "MAX6951") + " }";
    int registers = 8 * before + (five ? 13 : 16);
    check(
        random,
        chains,
        five || random.nextBoolean()
            ? row(random, five ? "a, b" : "b, a", registers)
            // A MAX695x has shared pins, so it drives no ready-made module and no common-anode
            // digits.
            : "matrix on b, a { entry %s rotate %d }"
                .formatted(pick(random, "left", "right"), 90 * random.nextInt(4)));
  }

  @Property(seed = "3916", tries = 60)
  void onHcms(@ForAll Random random) {
    int rows = 1 + random.nextInt(2);
    String parts =
        rows * (1 + random.nextInt(3))
            + " * "
            + pick(random, "HCMS-3906", "HCMS-3916", "HCMS-2972");
    check(random, "chain a { chips " + parts + " }", "characters on a { rows " + rows + " }");
  }

  private static String maxDisplay(Random random, String on, int chips, int rows, int registers) {
    return switch (random.nextInt(4)) {
      case 0 -> row(random, on, registers);
      case 1 ->
          "digits on "
              + on
              + " { wiring common_anode count "
              + (1 + random.nextInt(8 * chips))
              + " }";
      default ->
          "matrix on %s { module %s turn %d %s rows %d entry %s %s wiring %s rotate %d }"
              .formatted(
                  on,
                  pick(random, "fc16", "parola", "generic", "icstation"),
                  90 * random.nextInt(4),
                  pick(random, "", "mirror"),
                  rows,
                  pick(random, "top", "bottom"),
                  pick(random, "left", "right"),
                  pick(random, "progressive", "serpentine"),
                  90 * random.nextInt(4));
    };
  }

  private static String row(Random random, String on, int registers) {
    return random.nextBoolean()
        ? "leds on %s { count %d }".formatted(on, 1 + random.nextInt(8 * registers))
        : "digits on %s { count %d entry %s digit0 %s }"
            .formatted(
                on,
                1 + random.nextInt(registers),
                pick(random, "left", "right"),
                pick(random, "left", "right"));
  }

  private static void check(Random random, String chains, String layout) {
    String hardware = chains + "\ndisplay d: " + layout + "\n";
    Display display = new Rig(hardware + "animation main on d { clear }").frame().display();
    List<Bitmap> pictures =
        new ArrayList<>(List.of(Bitmap.dark(display.pixelWidth(), display.pixelHeight())));
    StringBuilder art = new StringBuilder();
    StringBuilder statements = new StringBuilder();
    for (int i = 1; i <= PICTURES; i++) {
      pictures.add(next(random, pictures.get(i - 1), display.kind()));
      statements
          .append("wait 1 s show ")
          .append(declare("p" + i, pictures.get(i), display.kind(), art))
          .append('\n');
    }
    Rig rig = new Rig(hardware + art + "animation main on d {\n" + statements + "}");
    for (int i = 1; i <= PICTURES; i++) {
      List<Pulse> sent = rig.tick(i * 1000L);
      assertEquals(pictures.get(i), rig.frame().pixels(), hardware);
      for (int chain = 0; chain < rig.program.board().chains().size(); chain++) {
        int index = chain;
        int chips = rig.program.board().chains().get(chain).chipCount();
        int[][] before = registers(display, chain, chips, pictures.get(i - 1));
        int[][] after = registers(display, chain, chips, pictures.get(i));
        assertEquals(
            display.kind() == DisplayKind.CHARACTERS
                ? shortestShift(before, after)
                : busiestChip(before, after),
            sent.stream()
                .filter(pulse -> pulse.chain() == index)
                .map(pulse -> pulse.bytes().length)
                .toList(),
            hardware);
      }
    }
  }

  /** The same picture, one moved left, one with a few dots changed, or a new one. */
  private static Bitmap next(Random random, Bitmap last, DisplayKind kind) {
    int shift = random.nextInt(3) == 0 ? 1 + random.nextInt(6) : 0;
    double change = List.of(0.0, 0.0, 0.01, 0.1, 0.5).get(random.nextInt(5));
    return Bitmap.of(
        last.width(),
        last.height(),
        (x, y) ->
            hasLeds(kind, y)
                && last.lit(x + shift, y)
                    != random.nextDouble() < (x + shift < last.width() ? change : 0.5));
  }

  private static boolean hasLeds(DisplayKind kind, int y) {
    return kind != DisplayKind.CHARACTERS || y % 8 < 7;
  }

  /** Adds an image, or for digits a font with a glyph for each; returns what shows it. */
  private static String declare(String name, Bitmap picture, DisplayKind kind, StringBuilder art) {
    if (kind != DisplayKind.DIGITS) {
      art.append("image ").append(name).append(" {");
      IntStream.range(0, picture.height())
          .filter(y -> hasLeds(kind, y))
          .forEach(y -> art.append(" |" + picture.rows().get(y) + "|"));
      art.append(" }\n");
      return name;
    }
    StringBuilder text = new StringBuilder();
    art.append("font ").append(name).append(" {");
    for (int x = 0; x < picture.width(); x++) {
      char letter = (char) ('一' + x);
      text.append(letter);
      art.append(" glyph \"").append(letter).append("\" segments \"");
      for (int y = 0; y < picture.height(); y++) {
        art.append(picture.lit(x, y) ? SEGMENT_OF_ROW.substring(y, y + 1) : "");
      }
      art.append('"');
    }
    art.append(" }\n");
    return '"' + text.toString() + "\" font " + name;
  }

  private static int[][] registers(Display display, int chain, int chips, Bitmap picture) {
    int[][] registers = new int[chips][HCMS_COLUMNS];
    for (Led led : display.leds()) {
      if (led.chip().chain() == chain && picture.lit(led.x(), led.y())) {
        registers[led.chip().index()][led.register()] |= 1 << led.bit();
      }
    }
    return registers;
  }

  /**
   * The length of each pulse: a word for every chip, as often as any chip has changed registers.
   */
  private static List<Integer> busiestChip(int[][] before, int[][] after) {
    int most = 0;
    for (int chip = 0; chip < before.length; chip++) {
      int changed = 0;
      for (int register = 0; register < before[chip].length; register++) {
        changed += before[chip][register] == after[chip][register] ? 0 : 1;
      }
      most = Math.max(most, changed);
    }
    return Collections.nCopies(most, 2 * before.length);
  }

  private static List<Integer> shortestShift(int[][] before, int[][] after) {
    int[] old = inOrderSent(before);
    int[] wanted = inOrderSent(after);
    int shift = 0;
    while (!Arrays.equals(old, shift, old.length, wanted, 0, wanted.length - shift)) {
      shift++;
    }
    return shift == 0 ? List.of() : List.of(shift);
  }

  private static int[] inOrderSent(int[][] chips) {
    return IntStream.range(0, chips.length)
        .flatMap(i -> IntStream.of(chips[chips.length - 1 - i]))
        .toArray();
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
