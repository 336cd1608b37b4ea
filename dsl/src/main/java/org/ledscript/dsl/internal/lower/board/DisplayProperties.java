package org.ledscript.dsl.internal.lower.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.DisplayDeclaration;
import org.ledscript.dsl.internal.ast.DisplayProperty;
import org.ledscript.dsl.internal.ast.EntryProperty;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.LedPlaceProperty;
import org.ledscript.dsl.internal.ast.NumberProperty;
import org.ledscript.dsl.internal.ast.PlaceProperty;
import org.ledscript.dsl.internal.ast.WiringProperty;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Nearest;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.wiring.Driver;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.DisplayKind;

/** One display's block. It remembers whether a value had an error, and gives the default for it. */
final class DisplayProperties {
  private static final int QUARTER_TURN = 90;

  final DisplayKind kind;
  final StatedProperties<DisplayProperty> stated;
  private final List<DisplayProperty> places = new ArrayList<>();
  private final Context context;
  private @Nullable NumberProperty rotation;
  private boolean broken;

  DisplayProperties(Context context, DisplayDeclaration declaration) {
    this.context = context;
    this.kind = DisplayKind.valueOf(declaration.getKind().toUpperCase(Locale.ROOT));
    List<String> known = Vocabulary.displayKeys(kind);
    List<DisplayProperty> single = new ArrayList<>();
    for (DisplayProperty property : declaration.getProperties()) {
      if ((property instanceof PlaceProperty || property instanceof LedPlaceProperty)
          && known.contains("place")) {
        places.add(property);
      } else if (property instanceof NumberProperty rotate
          && rotate.getCondition() != null
          && rotation == null
          && known.contains("rotate")) {
        rotation = rotate;
      } else {
        single.add(property);
      }
    }
    this.stated = new StatedProperties<>(single, context.reporter());
    for (String key : stated.keys()) {
      if (!known.contains(key)) {
        refuse(
            key,
            "a " + declaration.getKind() + " display has no '" + key + "'",
            "its properties are " + String.join(", ", known));
      }
    }
    checkRotation();
  }

  /**
   * The half turn that the player makes, as opposed to a matrix's fixed turn, which is wiring. A
   * matrix may have one of each.
   */
  Optional<NumberProperty> rotation() {
    return Optional.ofNullable(rotation);
  }

  private void checkRotation() {
    NumberProperty other = stated.get("rotate", NumberProperty.class).orElse(null);
    if (other != null && (kind == DisplayKind.CHARACTERS || other.getCondition() != null)) {
      if (rotation == null) {
        rotation = other;
      } else {
        fail(
            DiagnosticId.DUPLICATE_NAME,
            other,
            "'rotate' is also given on line " + context.reporter().span(rotation).line(),
            "remove one of the two");
      }
    }
    if (rotation != null) {
      String what = kind == DisplayKind.MATRIX ? "a turn with 'when'" : "a turn of characters";
      whole(rotation.getValue(), 2 * QUARTER_TURN, 2 * QUARTER_TURN, what);
    }
  }

  /** Whether the geometry cannot be trusted, so that checks on it would only add noise. */
  boolean isBroken() {
    return broken;
  }

  void fail(Diagnostic diagnostic) {
    broken = true;
    context.reporter().report(diagnostic);
  }

  void fail(DiagnosticId id, EObject place, String message, String remedy) {
    fail(new Diagnostic(id, context.reporter().span(place), message, remedy));
  }

  void refuse(String key, String message, String remedy) {
    broken |= stated.has(key);
    stated.refuse(key, DiagnosticId.WRONG_TYPE, message, remedy);
  }

  /** Refuses a property that needs the LEDs in a plain matrix, if a chip cannot drive one. */
  void requireSeparatePins(List<ChainChip> chips, String key, String what, String remedy) {
    chips.stream()
        .filter(chip -> Families.of(chip.part()).ledPins() == Family.LedPins.SHARED)
        .findFirst()
        .ifPresent(
            chip ->
                refuse(
                    key,
                    "the "
                        + chip.part().model()
                        + " at "
                        + chip.label()
                        + " cannot drive "
                        + what
                        + ": it "
                        + Vocabulary.SHARED_PINS,
                    remedy));
  }

  /** Every {@code place} of the form that this kind of display takes. Reports the others. */
  <T> List<T> places(Class<T> form, String remedy) {
    String what = kind == DisplayKind.MATRIX ? "a module" : "one LED";
    places.stream()
        .filter(place -> !form.isInstance(place))
        .forEach(
            place -> fail(DiagnosticId.WRONG_TYPE, place, "here 'place' moves " + what, remedy));
    return places.stream().filter(form::isInstance).map(form::cast).toList();
  }

  int first(List<Driver> drivers) {
    int registers = drivers.stream().mapToInt(Driver::registers).max().orElseThrow();
    return number("first", 0, registers - 1, "the first digit register").orElse(0);
  }

  Optional<Integer> count(List<Driver> drivers, int room, String units) {
    String chips = drivers.size() == 1 ? "this chip" : "these chips";
    return number("count", 1, room, "the number of " + units + " on " + chips);
  }

  Optional<Expr> value(String key) {
    return stated.get(key, NumberProperty.class).map(NumberProperty::getValue);
  }

  /** Empty if it is left out or has an error. */
  Optional<Integer> number(String key, int min, int max, String what) {
    return value(key).flatMap(expr -> whole(expr, min, max, what));
  }

  Optional<Integer> whole(Expr expr, int min, int max, String what) {
    return needed(context.constants().whole(expr, min, max, what));
  }

  /** Notes that the display is broken if an error has left the result empty. */
  <T> Optional<T> needed(Optional<T> result) {
    broken |= result.isEmpty();
    return result;
  }

  int degrees(@Nullable Expr expr) {
    int degrees =
        expr == null ? 0 : whole(expr, Integer.MIN_VALUE, Integer.MAX_VALUE, "an angle").orElse(0);
    int legal = Math.floorMod(Math.round((float) degrees / QUARTER_TURN), 4) * QUARTER_TURN;
    if (expr != null && degrees != legal) {
      Span span = context.reporter().span(expr);
      fail(
          new Diagnostic(
              DiagnosticId.OUT_OF_RANGE,
              span,
              "a turn is 0, 90, 180 or 270 degrees clockwise, not " + degrees,
              "the nearest is " + legal,
              List.of(new Diagnostic.Fix("Change to " + legal, span, Integer.toString(legal)))));
    }
    return legal;
  }

  /** A word among choices, of which the first is the default. */
  String choice(EObject property, EAttribute word, String noun, List<String> choices) {
    String text = (String) property.eGet(word);
    String lower = text.toLowerCase(Locale.ROOT);
    if (choices.contains(lower)) {
      return lower;
    }
    Span span = context.reporter().span(property, word);
    fail(
        Nearest.diagnostic(
            DiagnosticId.UNKNOWN_NAME, span, "'" + text + "' is not " + noun, text, choices));
    return choices.get(0);
  }

  /** Whether {@code wiring} names this style. */
  boolean isWired(String special) {
    String noun = "a wiring of a " + kind.name().toLowerCase(Locale.ROOT) + " display";
    return stated
        .get("wiring", WiringProperty.class)
        .map(
            wiring ->
                choice(wiring, Literals.WIRING_PROPERTY__STYLE, noun, Vocabulary.wirings(kind)))
        .filter(special::equals)
        .isPresent();
  }

  /** Whether {@code entry} names this side. */
  boolean entersAt(String side) {
    return stated
        .get("entry", EntryProperty.class)
        .filter(entry -> side.equals(entry.getHorizontal()) || side.equals(entry.getVertical()))
        .isPresent();
  }

  /** The number of rows, if it divides the chips so that no part is in two rows; else 1. */
  int rows(List<ChainChip> chips) {
    int rows = number("rows", 1, Integer.MAX_VALUE, "the number of rows").orElse(1);
    if (divides(rows, chips)) {
      return rows;
    }
    long parts = chips.stream().map(ChainChip::label).distinct().count();
    fail(
        DiagnosticId.OUT_OF_RANGE,
        value("rows").orElseThrow(),
        parts
            + (parts == 1 ? " part does" : " parts do")
            + " not make "
            + rows
            + " rows of equal length",
        "the rows can number "
            + IntStream.rangeClosed(1, chips.size())
                .filter(n -> divides(n, chips))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", "))
            + (kind == DisplayKind.MATRIX ? "; use 'place' for any other layout" : ""));
    return 1;
  }

  private static boolean divides(int rows, List<ChainChip> chips) {
    int length = chips.size() / rows;
    return chips.size() % rows == 0
        && IntStream.range(1, rows)
            .noneMatch(
                row -> chips.get(row * length).label().equals(chips.get(row * length - 1).label()));
  }
}
