package org.ledscript.dsl.internal.generate;

import static org.ledscript.dsl.internal.generate.LanguagePart.EXPIRY;
import static org.ledscript.dsl.internal.generate.LanguagePart.FUNCTIONS;
import static org.ledscript.dsl.internal.generate.LanguagePart.LISTS;
import static org.ledscript.dsl.internal.generate.LanguagePart.LIST_INPUTS;
import static org.ledscript.dsl.internal.generate.LanguagePart.MEASURES;
import static org.ledscript.dsl.internal.generate.LanguagePart.PIECES;
import static org.ledscript.dsl.internal.generate.LanguagePart.RANDOM;
import static org.ledscript.dsl.internal.generate.LanguagePart.ROTATE;
import static org.ledscript.dsl.internal.generate.LanguagePart.VARIABLES;

import java.util.ArrayList;
import java.util.List;
import org.ledscript.dsl.internal.generate.RandomBoard.Area;

/** The declarations of a random script, and expressions and content that read them. */
final class RandomValues {
  /** What a name inside a block stands for. */
  enum Kind {
    SMALL,
    TIME,
    CONDITION,
    PIECE,
    EFFECT
  }

  private record Local(String name, Kind kind) {}

  private static final String INPUTS =
      """
      input n: -30 .. 300 = 7
      input level: 0 .. 15
      input big: -2000000 .. 2000000
      input volts: -1.50 .. 30.00 = 12.00
      input pace: 5 ms .. 90 ms
      input go: flag
      input stop: flag = true
      input note: text 6 chars "°" = "a.1"
      input graph: image 11, 3
      """;

  private final Dice dice;
  private final boolean inputs;
  private final List<Local> locals = new ArrayList<>();
  private int names;
  private int depth;

  RandomValues(Dice dice, boolean inputs) {
    this.dice = dice;
    this.inputs = inputs;
    if (!inputs) {
      List.of(LIST_INPUTS, EXPIRY, ROTATE).forEach(dice::leaveOut);
    }
  }

  boolean readsInputs() {
    return inputs;
  }

  String declarations() {
    int height = dice.of(1, 6, 7, 10);
    return (inputs ? INPUTS : "")
        + "image dot %s\n".formatted(dice.picture(dice.between(1, 5), dice.of(1, 1, 5, 7, 11)))
        + "image walk { frame %s frame %s frame %s }\n"
            .formatted(dice.picture(4, height), dice.picture(4, height), dice.picture(4, height))
        + "font odd extends standard { spacing %d glyph \"1\" %s }\n"
            .formatted(dice.between(0, 2), dice.picture(2, dice.of(7, 7, 10)))
        + only(
            LISTS,
            """
            const steps = [3, -1, 0]
            const wide = [70000, -300, 12,]
            const beats = [15 ms, 5 ms, 300 ms]
            const truths = [true, false, true]
            const words = ["A1", "", "2.-7"]
            image tile %s
            const icons = [dot, tile, dot]
            effects looks = [wipe left, %s, open cursor]
            """
                .formatted(
                    dice.picture(dice.between(1, 7), dice.of(1, 3, 7)),
                    dice.of("dissolve", "slide right", "fade")))
        + only(
            LIST_INPUTS,
            """
            input band[3]: -2 .. %d
            input keys[3]: flag
            input rests[3]: 5 ms .. 40 ms
            input notes[3]: text 3 chars "ä" .. "æ"
            """
                .formatted(dice.of(4, 4, 300)))
        + only(
            VARIABLES,
            """
            var x: -2 .. 4 = 1
            var total: %s
            var seen: flag
            var cells[3]: 0 .. 3
            var marks[3]: flag
            """
                .formatted(dice.of("0 .. 20", "-200 .. 99", inputs ? "0 .. 100000" : "0 .. 5")))
        + only(EXPIRY, "input sensor: 0 .. 4 expires %d ms\n".formatted(dice.of(1, 30, 400)))
        + only(
            PIECES,
            inputs ? "input quote: text 4 approximate" + dice.maybe(2, " unbuffered") + "\n" : "");
  }

  /** Gives a new name, which can be read until its block is left. */
  String declare(Kind kind) {
    locals.add(new Local("v" + names++, kind));
    return locals.get(locals.size() - 1).name();
  }

  /** Runs something, and then forgets the names that it declared. */
  void inBlock(Runnable block) {
    int before = locals.size();
    block.run();
    locals.subList(before, locals.size()).clear();
  }

  List<String> locals(Kind kind) {
    return locals.stream().filter(local -> local.kind() == kind).map(Local::name).toList();
  }

  String of(Kind kind, Area area) {
    return switch (kind) {
      case SMALL -> small();
      case TIME -> time();
      case CONDITION -> condition(area);
      case PIECE, EFFECT -> piece(area);
    };
  }

  /** A number near 0. */
  String small() {
    boolean deeper = depth < 2;
    return pick(
        new Choices(dice)
            .addAll(locals(Kind.SMALL))
            .add(() -> "(" + dice.between(-2, 4) + ")")
            .add(() -> "(" + dice.between(0, 2) + ")")
            .add(inputs, () -> "(level / 3 - 2)")
            .add(VARIABLES, () -> dice.of("x", "x", "cells[" + index() + "]"))
            .add(
                LISTS,
                () -> dice.of("steps[" + index() + "]", "length(" + dice.of("words", "walk") + ")"))
            .add(LIST_INPUTS, () -> "(band[" + index() + "] % 5)")
            .add(EXPIRY, () -> "sensor")
            .add(RANDOM, () -> "random(" + dice.of("-1, 3", "0, 1", "2, 2") + ")")
            .add(FUNCTIONS, deeper, this::smallFunction));
  }

  /** From 0 to 2, which every list has. */
  String index() {
    return pick(
        new Choices(dice)
            .add(() -> "" + dice.between(0, 2))
            .add(inputs, () -> "level % 3")
            .add(VARIABLES, () -> "(x + 2) % 3")
            .add(RANDOM, () -> "random(0, 2)")
            .add(FUNCTIONS, depth < 3, () -> "min(abs(" + small() + "), 2)"));
  }

  String number() {
    boolean deeper = depth < 2;
    return pick(
        new Choices(dice)
            .add(() -> inputs ? dice.of("n", "big", "(n * 200 / 7)") : "42")
            .add(
                () ->
                    inputs
                        ? dice.of("(big % 1000 - n)", "(n / (level + 1))", "(0 - n) % 9")
                        : small() + " * 37")
            .add(VARIABLES, () -> "total")
            .add(MEASURES, deeper, () -> "width(" + (inputs ? text() + ", " : "") + number() + ")")
            .add(LISTS, () -> "wide[" + index() + "]")
            .add(
                RANDOM,
                () -> "random(" + dice.of("-5, 999", "0, 100000", "-2000000, 2000000") + ")")
            .add(FUNCTIONS, () -> "round(" + (inputs ? "volts" : "1.25 * " + small()) + ")")
            .add(
                FUNCTIONS,
                deeper,
                () -> dice.of("min(", "max(") + number() + ", abs(" + number() + "))"));
  }

  String condition(Area area) {
    boolean deeper = depth < 2;
    return pick(
        new Choices(dice)
            .addAll(locals(Kind.CONDITION))
            .add(this::comparison)
            .add(
                inputs, () -> dice.of("go", "not stop", "go and n > 20", "stop or " + comparison()))
            .add(inputs, () -> dice.of("volts <= 9.5", "fits(note)", "big == n * level"))
            .add(VARIABLES, () -> dice.of("seen", "not seen", "x > 2", "marks[" + index() + "]"))
            .add(LISTS, () -> "truths[" + index() + "]")
            .add(LIST_INPUTS, () -> "keys[" + index() + "]")
            .add(EXPIRY, () -> dice.of("stale(sensor)", "not stale(sensor)"))
            .add(
                FUNCTIONS,
                deeper,
                () -> "bit(" + number() + ", " + dice.of("0", "9", "31", index()) + ")")
            .add(
                FUNCTIONS,
                inputs,
                () -> text() + dice.of(" == ", " != ") + dice.of("\"\"", "\"7\"", text()))
            .add(
                MEASURES,
                deeper,
                () ->
                    dice.of("width(", "height(")
                        + content(area, 2)
                        + dice.maybe(4, " font odd")
                        + ") > "
                        + dice.of(1, 3, 7, 12))
            .add(MEASURES, area.hasDots(), () -> "lit(" + small() + ", " + small() + ")"));
  }

  String time() {
    return pick(
        new Choices(dice)
            .addAll(locals(Kind.TIME))
            .add(this::constantTime)
            .add(this::constantTime)
            .add(inputs, () -> "pace")
            .add(LISTS, () -> "beats[" + index() + "]")
            .add(LIST_INPUTS, () -> "rests[" + index() + "]")
            .add(RANDOM, () -> "random(5, 40) * 1 ms")
            .add(
                FUNCTIONS,
                depth < 2,
                () ->
                    dice.of(
                        "max(5 ms, " + small() + " * 9 ms)",
                        "(" + comparison() + " ? 7 ms : " + time() + ")")));
  }

  String content(Area area, int most) {
    List<String> pieces = new ArrayList<>();
    for (int i = dice.between(1, most); i > 0; i--) {
      pieces.add(dice.oneIn(8) ? "blank(" + piece(area) + ")" : piece(area));
    }
    return String.join(", ", pieces);
  }

  String assignment(Area area) {
    return dice.of(
        "set x = " + dice.of("x + 1", "x - 1", small()),
        "set x = (x + 3) % 7 - 2",
        "set total = " + dice.of("total + " + small(), number()),
        "set seen = " + dice.of("not seen", condition(area)),
        "set cells[" + index() + "] = " + dice.of("x", small()),
        "set marks[" + index() + "] = " + condition(area));
  }

  private String piece(Area area) {
    boolean pictures = !area.kind().equals("digits");
    return pick(
        new Choices(dice)
            .addAll(locals(Kind.PIECE))
            .add(() -> "\"" + dice.of("1", "A.", ".", "2:4", "", " ", "-,,5") + "\"")
            .add(this::number)
            .add(this::small)
            .add(
                () ->
                    dice.of(
                        "pad(" + number() + ", 4)",
                        "zeros(" + small() + ", 2)",
                        "hex(" + (inputs ? "level * 40" : "171") + ", 2)"))
            .add(inputs, this::text)
            .add(inputs, () -> dice.of("volts", "pad(volts, 5)", "pad(" + text() + ", 4)", "graph"))
            .add(pictures, () -> dice.of("dot", "walk"))
            .add(
                LISTS,
                () -> dice.of("words[%s]", "words[%s]", "pad(words[%s], 3)").formatted(index()))
            .add(LISTS, pictures, () -> dice.of("icons[", "walk[") + index() + "]")
            .add(
                FUNCTIONS,
                depth < 2,
                () -> "(" + condition(area) + " ? " + piece(area) + " : " + piece(area) + ")")
            .add(
                FUNCTIONS,
                () ->
                    "round("
                        + (inputs ? dice.of("volts", "n") : "0.35 * " + small())
                        + ", "
                        + dice.between(1, 3)
                        + ")")
            .add(PIECES, () -> "steady(" + dice.of(small(), number(), inputs ? "volts" : "7") + ")")
            .add(PIECES, !pictures, () -> "segments(" + (inputs ? "level * 17" : "0x49") + ")"));
  }

  String text() {
    return pick(
        new Choices(dice)
            .add(() -> "note")
            .add(PIECES, () -> "quote")
            .add(LIST_INPUTS, () -> "notes[" + index() + "]"));
  }

  private String smallFunction() {
    return new Choices(dice)
        .add(() -> dice.of("min(", "max(") + small() + ", " + small() + ")")
        .add(() -> "abs(" + small() + ")")
        .add(() -> "(" + comparison() + " ? " + small() + " : " + small() + ")")
        .add(inputs, () -> "(length(" + text() + ") - 2)")
        .pick();
  }

  private String comparison() {
    return small() + dice.of(" < ", " >= ", " != ") + small();
  }

  private String constantTime() {
    return dice.of(5, 10, 20, 35, 100) + " ms";
  }

  private String only(LanguagePart part, String declarations) {
    return dice.has(part) ? declarations : "";
  }

  private String pick(Choices choices) {
    depth++;
    String picked = choices.pick();
    depth--;
    return picked;
  }
}
