package org.ledscript.dsl.internal.generate;

import java.util.ArrayList;
import java.util.List;

/** Random chains, displays and zones. */
final class RandomBoard {
  /** A display, or one of two zones that share it. */
  record Area(String name, String kind, int width, int height, List<Area> zones) {
    boolean hasDots() {
      return kind.equals("matrix") || kind.equals("characters");
    }
  }

  /** A chain whose parts share a register map. */
  record Writable(String name, String family, int parts) {}

  private final Dice dice;
  private final boolean planes;
  private final StringBuilder text = new StringBuilder();
  private final List<Area> displays = new ArrayList<>();
  private final List<Writable> writables = new ArrayList<>();

  /**
   * @param planes whether a chip may be one that blinks by itself
   */
  RandomBoard(Dice dice, int chains, boolean planes) {
    this.dice = dice;
    this.planes = planes;
    for (int i = chains; i > 0; i--) {
      String chain = "c" + i;
      switch (dice.between(0, 6)) {
        case 0, 1, 2 -> matrix(chain);
        case 3, 4 -> digits(chain);
        case 5 -> characters(chain);
        default -> shared(chain);
      }
    }
  }

  String text() {
    return text.toString();
  }

  List<Area> displays() {
    return displays;
  }

  List<Writable> writables() {
    return writables;
  }

  private void chain(String name, String parts, String more) {
    String refresh = dice.maybe(4, " refresh " + dice.of(70, 500, 2000) + " ms");
    text.append("chain %s { chips %s clock 4 MHz%s%s }\n".formatted(name, parts, refresh, more));
  }

  /** Returns whether the chain can drive modules and common-anode digits. */
  private boolean maxChain(String name, int count) {
    String last = dice.of("MAX7219", "MAX7221", "MAX7219", planes ? "MAX6951" : "MAX7221");
    chain(name, (count > 1 ? count - 1 + " * MAX7219, " : "") + last, "");
    if (count == 1 || last.startsWith("MAX72")) {
      writables.add(new Writable(name, last.startsWith("MAX72") ? "MAX7219" : "MAX695x", count));
    }
    return last.startsWith("MAX72");
  }

  private void matrix(String chain) {
    int rows = dice.of(1, 1, 1, 2, 3);
    int across = dice.between(1, 4);
    boolean plain = maxChain(chain, rows * across);
    String module =
        " module "
            + dice.of("fc16", "parola", "generic", "icstation")
            + dice.maybe(3, " turn " + dice.of(90, 180, 270))
            + dice.maybe(4, " mirror");
    module = plain ? module : "";
    if (rows * across == 2 && dice.oneIn(2)) {
      int x = dice.between(8, 11);
      int y = dice.between(0, 9);
      display(
          chain,
          "matrix",
          x + 8,
          y + 8,
          module
              + " place %1$s[0] at 0, 0 place %1$s[1] at %2$d, %3$d turn 90"
                  .formatted(chain, x, y));
      return;
    }
    boolean turned = dice.oneIn(6);
    String layout =
        " rows "
            + rows
            + dice.maybe(3, " entry " + dice.of("top left", "bottom right"))
            + dice.maybe(3, " wiring serpentine");
    display(
        chain,
        "matrix",
        8 * (turned ? rows : across),
        8 * (turned ? across : rows),
        module + layout + (turned ? " rotate 90" : flip()));
  }

  private void digits(String chain) {
    int chips = dice.of(1, 1, 2);
    boolean plain = maxChain(chain, chips);
    int count = dice.between(8 * chips - 3, 8 * chips);
    String wiring =
        dice.of(
            "",
            "",
            " digit0 left",
            " entry left",
            " segments \"abcdefgp\"",
            " segments \"gfedcbap\"",
            plain ? " wiring common_anode" : "");
    display(chain, "digits", count, 1, " count " + count + wiring);
  }

  private void characters(String chain) {
    int rows = dice.of(1, 1, 2);
    int parts = rows * dice.of(1, 1, 2);
    boolean eight = dice.oneIn(2);
    chain(
        chain,
        parts + " * HCMS-39" + (eight ? "16" : "06"),
        " current " + dice.of("4.0", "6.4") + " mA");
    writables.add(new Writable(chain, "HCMS", parts));
    display(chain, "characters", parts / rows * (eight ? 8 : 4), rows, " rows " + rows + flip());
  }

  private void shared(String chain) {
    maxChain(chain, 1);
    display(chain, "digits", 5, 1, " count 5");
    String lines = dice.oneIn(2, LanguagePart.WIRING) ? dice.of("abcd", "pga", "fedcba") : "";
    int count = dice.between(4, 3 * (lines.isEmpty() ? 8 : lines.length()));
    String wiring =
        lines.isEmpty()
            ? ""
            : " lines \""
                + lines
                + "\""
                + dice.maybe(2, " place 1 at 6, \"%s\"".formatted(lines.contains("p") ? "c" : "p"));
    display(chain, "leds", count, 1, " first 5 count " + count + wiring);
  }

  private String flip() {
    return dice.oneIn(3, LanguagePart.ROTATE) ? " rotate 180 when go" : "";
  }

  private void display(String chain, String kind, int width, int height, String properties) {
    String name = "d" + displays.size();
    text.append(
        "display %s: %s on %s {%s }\n"
            .formatted(
                name,
                kind,
                chain,
                properties + (kind.equals("matrix") ? dice.maybe(3, " brightness 3") : "")));
    List<Area> zones = new ArrayList<>();
    if (dice.oneIn(2)) {
      boolean stacked = height > 1 && dice.oneIn(2);
      int cut = dice.between(1, (stacked ? height : width) - 1);
      zones.add(zone(name, "a", kind, 0, 0, stacked ? width : cut, stacked ? cut : height));
      zones.add(
          zone(
              name,
              "b",
              kind,
              stacked ? 0 : cut,
              stacked ? cut : 0,
              stacked ? width : width - cut,
              stacked ? height - cut : height));
    }
    displays.add(new Area(name, kind, width, height, zones));
  }

  private Area zone(
      String display, String suffix, String kind, int x, int y, int width, int height) {
    text.append(
        "zone %s: %s at %d, %d size %d, %d\n"
            .formatted(display + suffix, display, x, y, width, height));
    return new Area(display + suffix, kind, width, height, List.of());
  }
}
