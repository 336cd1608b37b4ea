package org.ledscript.dsl.internal.generate;

import static org.ledscript.dsl.internal.generate.LanguagePart.BLINK;
import static org.ledscript.dsl.internal.generate.LanguagePart.LISTS;
import static org.ledscript.dsl.internal.generate.LanguagePart.MOVING;
import static org.ledscript.dsl.internal.generate.LanguagePart.OPTIONS;
import static org.ledscript.dsl.internal.generate.LanguagePart.ROLL;
import static org.ledscript.dsl.internal.generate.LanguagePart.SHAPES;

import org.ledscript.dsl.internal.generate.RandomBoard.Area;

/** Random statements that draw on one target. */
record RandomDrawing(Dice dice, RandomValues values, Area area) {
  String statement() {
    return new Choices(dice)
        .add(() -> "show " + placed() + inverted())
        .add(() -> (dice.oneIn(2, OPTIONS) ? "erase " : "draw ") + placed())
        .add(() -> "show " + placed() + inverted() + " with " + effect() + every())
        .add(() -> "show " + placed() + " with " + effect() + every())
        .add(() -> "clear" + inverted() + " with " + effect() + every())
        .add(() -> "scroll " + content(4) + dice.maybe(2, " " + way()) + look() + every())
        .add(() -> "scroll " + content(4) + " " + way() + stacked() + inverted() + every())
        .add(this::blink)
        .add(() -> "bar " + values.number() + " in -3 .. " + dice.of("10 ", "250 ") + way())
        .add(
            () ->
                dice.of(
                    "invert", "clear" + inverted(), "show walk every 20 ms", "draw walk" + every()))
        .add(
            MOVING,
            () ->
                "feed "
                    + content(3)
                    + dice.maybe(2, " " + way())
                    + dice.maybe(2, " gap " + dice.of("0", "3", values.index()))
                    + look()
                    + inverted()
                    + every())
        .add(
            MOVING,
            () ->
                "pan "
                    + content(5)
                    + (dice.oneIn(4) ? "" : " hold " + values.time())
                    + look()
                    + inverted()
                    + every())
        .add(
            ROLL,
            area.height() > 1,
            () -> "show " + placed() + " with roll " + dice.of("up", "down") + every())
        .add(SHAPES, area.hasDots(), this::shape)
        .add(SHAPES, area.hasDots(), this::shape)
        .add(
            SHAPES,
            area.kind().equals("leds"),
            () -> "dot " + coordinate() + dice.maybe(4, " dark"))
        .pick();
  }

  private String blink() {
    boolean endless = dice.oneIn(6, BLINK);
    return "blink "
        + content(1)
        + dice.maybe(2, " with " + content(1))
        + (dice.oneIn(2, BLINK) ? every() : dice.maybe(2, " fast"))
        + inverted()
        + clip()
        + (endless ? " forever" : " for " + dice.of(values.time(), "1300 ms", "2 s"));
  }

  private String shape() {
    String filled = dice.maybe(2, " filled");
    return dice.of(
            "dot " + point(),
            "line " + point() + " to " + point(),
            "box " + point() + " size " + point() + filled,
            "circle " + point() + " radius " + coordinate() + filled)
        + dice.maybe(4, " dark");
  }

  private String point() {
    return coordinate() + ", " + coordinate();
  }

  private String coordinate() {
    return dice.of(
        values.small(),
        values.small() + " * 3 + 2",
        "" + dice.between(0, 12),
        dice.oneIn(4) ? values.number() + " % 300" : "5");
  }

  private String effect() {
    return new Choices(dice)
        .add(
            () ->
                dice.of(
                    "wipe " + way() + dice.maybe(2, " cursor"), "slide " + way(), "scan " + way()))
        .add(
            () ->
                dice.of(
                    "slide " + dice.of("up", "down") + dice.of(" left", " right"),
                    dice.of("open", "close") + dice.maybe(2, " cursor"),
                    "mesh"))
        .add(() -> dice.of("blinds", "dissolve", "sparkle"))
        .add(
            () ->
                dice.of(
                    "slice",
                    "fade",
                    "sprite "
                        + (dice.oneIn(3, LISTS) ? "icons[" + values.index() + "] " : "walk ")
                        + dice.of("left", "right")))
        .add(LISTS, () -> "looks[" + values.index() + "]")
        .addAll(values.locals(RandomValues.Kind.EFFECT))
        .pick();
  }

  private String placed() {
    String y = area.height() > 1 ? values.small() : "0";
    return content(2)
        + look()
        + dice.maybe(4, " at " + dice.of(values.small(), values.number()) + ", " + y)
        + stacked()
        + clip();
  }

  private String look() {
    return dice.maybe(3, " align " + dice.of("center", "right", "left middle", "center bottom"))
        + dice.maybe(4, " font odd");
  }

  private String inverted() {
    return dice.oneIn(4, OPTIONS)
        ? " inverted" + dice.maybe(2, " when " + values.condition(area))
        : "";
  }

  private String clip() {
    return dice.oneIn(2, OPTIONS) ? " clip" : "";
  }

  private String stacked() {
    return area.kind().equals("matrix") && dice.oneIn(5, OPTIONS) ? " stacked" : "";
  }

  private String content(int most) {
    return values.content(area, most);
  }

  private String way() {
    return area.height() > 1 ? dice.of("left", "right", "up", "down") : dice.of("left", "right");
  }

  private String every() {
    return " every " + values.time();
  }
}
