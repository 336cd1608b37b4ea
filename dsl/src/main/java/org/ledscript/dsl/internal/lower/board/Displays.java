package org.ledscript.dsl.internal.lower.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.ast.ChipSelection;
import org.ledscript.dsl.internal.ast.DisplayDeclaration;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.wiring.CharactersLayout;
import org.ledscript.dsl.internal.lower.wiring.Wiring;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Led;

/** Lowers displays one after another, and keeps track of the registers that each takes. */
final class Displays {
  private static final int BRIGHTEST = 15;

  /** A display without its brightness, which one that shares a chip may yet decide. */
  record Draft(
      DisplayDeclaration declaration,
      DisplayProperties properties,
      List<ChipId> chips,
      Wiring wiring,
      Optional<Integer> brightness) {}

  private record Register(ChipId chip, int number) {}

  private final Context context;
  private final Reporter reporter;
  private final ChainLowering chains;
  private final Map<ChipId, List<Draft>> onChip = new HashMap<>();
  private final Map<Register, Draft> owners = new HashMap<>();

  Displays(Context context, ChainLowering chains) {
    this.context = context;
    this.reporter = context.reporter();
    this.chains = chains;
  }

  Optional<Draft> draft(DisplayDeclaration declaration) {
    DisplayProperties properties = new DisplayProperties(context, declaration);
    Optional<Integer> brightness =
        properties
            .value("brightness")
            .flatMap(expr -> context.constants().whole(expr, 0, BRIGHTEST, "the brightness"));
    List<ChainChip> chips = chips(declaration, properties.kind).orElse(null);
    if (chips == null) {
      return Optional.empty();
    }
    Optional<Draft> draft =
        wire(properties, chips)
            .map(
                wiring ->
                    new Draft(declaration, properties, nearestFirst(chips), wiring, brightness));
    draft.ifPresent(wired -> claim(wired, chips));
    return draft;
  }

  /** Call this once all displays are drafted. */
  Display finish(Draft draft) {
    Optional<Integer> shared =
        neighbours(draft)
            .flatMap(other -> other.brightness().stream())
            .reduce((earlier, later) -> later);
    Wiring wiring = draft.wiring();
    Display display =
        new Display(
            draft.declaration().getName(),
            draft.properties().kind,
            wiring.width(),
            wiring.height(),
            draft.brightness().or(() -> shared).orElse(Board.DEFAULT_BRIGHTNESS),
            draft.chips(),
            wiring.leds());
    context.sources().put(display, reporter.origin(draft.declaration()));
    draft.properties().stated.addTo(context.sources(), display);
    return display;
  }

  int scanDigits(ChainChip chip) {
    return displaysOn(chip.id()).stream()
        .mapToInt(draft -> draft.wiring().scanDigits())
        .max()
        .orElse(Math.min(Wiring.LINES, chip.part().registers()));
  }

  private Optional<Wiring> wire(DisplayProperties properties, List<ChainChip> chips) {
    return switch (properties.kind) {
      case MATRIX -> new MatrixWiring(properties, chains, chips).wire();
      case DIGITS -> new DigitsWiring(properties, chips).wire();
      case LEDS -> new LedsWiring(properties, chips).wire();
      case CHARACTERS -> {
        CharactersLayout layout = new CharactersLayout(properties.rows(chips));
        yield properties.isBroken()
            ? Optional.empty()
            : Optional.of(layout.wire(chips.stream().map(ChainChip::id).toList()));
      }
    };
  }

  /** In the order listed, which is the order in which they are laid out. */
  private Optional<List<ChainChip>> chips(DisplayDeclaration declaration, DisplayKind kind) {
    Set<ChainChip> listed = new LinkedHashSet<>();
    for (ChipSelection selection : declaration.getChips()) {
      List<ChainChip> chips = chains.select(selection).orElse(null);
      if (chips == null) {
        return Optional.empty();
      }
      for (ChainChip chip : chips) {
        if (!canDrive(chip, kind, selection) || !isFree(chip, listed, selection)) {
          return Optional.empty();
        }
        listed.add(chip);
      }
    }
    return Optional.of(List.copyOf(listed));
  }

  private boolean canDrive(ChainChip chip, DisplayKind kind, ChipSelection selection) {
    String remedy;
    if (chip.drivesCharacters() != (kind == DisplayKind.CHARACTERS)) {
      remedy =
          chip.drivesCharacters()
              ? "declare it as 'characters'"
              : "declare it as 'matrix', 'digits' or 'leds'";
    } else if (kind == DisplayKind.MATRIX && chip.part().registers() < Wiring.LINES) {
      remedy =
          "it has "
              + chip.part().registers()
              + " digit lines where a module needs 8; declare it as 'digits' or 'leds'";
    } else {
      return true;
    }
    reporter.report(
        DiagnosticId.WRONG_TYPE,
        selection,
        "the "
            + chip.part().model()
            + " at "
            + chip.label()
            + " cannot drive a "
            + kind.name().toLowerCase(Locale.ROOT)
            + " display",
        remedy);
    return false;
  }

  private boolean isFree(ChainChip chip, Set<ChainChip> listed, ChipSelection selection) {
    if (listed.contains(chip)) {
      reporter.report(
          DiagnosticId.DISPLAY_OVERLAP,
          selection,
          chip.label() + " is listed twice",
          "name each chip once");
      return false;
    }
    if (displaysOn(chip.id()).size() >= Wiring.LINES) {
      reporter.report(
          DiagnosticId.DISPLAY_OVERLAP,
          selection,
          chip.label() + " already has 8 displays, as many as it has digit registers",
          "to divide one picture, use zones");
      return false;
    }
    return true;
  }

  private void claim(Draft draft, List<ChainChip> chips) {
    Led taken = null;
    for (Led led : draft.wiring().leds()) {
      Draft owner = owners.putIfAbsent(new Register(led.chip(), led.register()), draft);
      if (owner != null && owner != draft && (taken == null || isBefore(led, taken))) {
        taken = led;
      }
    }
    if (taken == null) {
      warnOfTwoLevels(draft);
    } else {
      reportOverlap(draft, chips, new Register(taken.chip(), taken.register()));
    }
    draft
        .chips()
        .forEach(chip -> onChip.computeIfAbsent(chip, unused -> new ArrayList<>()).add(draft));
  }

  private static boolean isBefore(Led led, Led other) {
    return led.chip().equals(other.chip()) && led.register() < other.register();
  }

  private void reportOverlap(Draft draft, List<ChainChip> chips, Register register) {
    Draft owner = Objects.requireNonNull(owners.get(register));
    String label =
        chips.stream()
            .filter(chip -> chip.id().equals(register.chip()))
            .findFirst()
            .orElseThrow()
            .label();
    boolean canShare =
        Stream.of(draft, owner)
            .map(d -> d.properties().kind)
            .allMatch(kind -> kind == DisplayKind.DIGITS || kind == DisplayKind.LEDS);
    reporter.report(
        DiagnosticId.DISPLAY_OVERLAP,
        context.names().spanOfName(draft.declaration()),
        "'"
            + draft.declaration().getName()
            + "' and '"
            + owner.declaration().getName()
            + "' both use "
            + (canShare ? "digit register " + register.number() + " of " : "")
            + label,
        canShare
            ? "give each its own registers with 'first' and 'count', or its own chips"
            : "give each its own chips; to divide one picture, use zones");
  }

  private void warnOfTwoLevels(Draft draft) {
    if (draft.brightness().isEmpty()) {
      return;
    }
    neighbours(draft)
        .filter(
            other ->
                other.brightness().isPresent() && !other.brightness().equals(draft.brightness()))
        .findFirst()
        .ifPresent(
            other ->
                reporter.report(
                    DiagnosticId.UNEVEN_BRIGHTNESS,
                    draft.properties().value("brightness").orElseThrow(),
                    "a chip has one brightness, so this replaces the "
                        + other.brightness().orElseThrow()
                        + " of '"
                        + other.declaration().getName()
                        + "' on the chip that they share",
                    "give both the same brightness, or state only one"));
  }

  private Stream<Draft> neighbours(Draft draft) {
    return draft.chips().stream().flatMap(chip -> displaysOn(chip).stream());
  }

  private List<Draft> displaysOn(ChipId chip) {
    return onChip.getOrDefault(chip, List.of());
  }

  /** Chains in the order listed, and the chips of each from the controller outward. */
  private static List<ChipId> nearestFirst(List<ChainChip> chips) {
    List<Integer> chains = chips.stream().map(chip -> chip.id().chain()).distinct().toList();
    return chips.stream()
        .map(ChainChip::id)
        .sorted(
            Comparator.comparing((ChipId id) -> chains.indexOf(id.chain()))
                .thenComparing(ChipId::index))
        .toList();
  }
}
