package org.ledscript.dsl.internal.lower.board;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.ModuleProperty;
import org.ledscript.dsl.internal.ast.NumberProperty;
import org.ledscript.dsl.internal.ast.PlaceProperty;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.wiring.Dot;
import org.ledscript.dsl.internal.lower.wiring.MatrixGrid;
import org.ledscript.dsl.internal.lower.wiring.MatrixLayout;
import org.ledscript.dsl.internal.lower.wiring.MatrixModule;
import org.ledscript.dsl.internal.lower.wiring.Orientation;
import org.ledscript.dsl.internal.lower.wiring.Placement;
import org.ledscript.dsl.internal.lower.wiring.Wiring;

/** Lays out a matrix display. A chip that no {@code place} names keeps its place in the grid. */
final class MatrixWiring {
  /** Where the last module of the longest chain is. */
  private static final int FARTHEST = 1023 * Wiring.LINES;

  private static final int MOST_DOTS = 1 << 20;

  private final DisplayProperties properties;
  private final ChainLowering chains;
  private final List<ChainChip> chips;
  private final Map<Integer, PlaceProperty> placed = new LinkedHashMap<>();

  MatrixWiring(DisplayProperties properties, ChainLowering chains, List<ChainChip> chips) {
    this.properties = properties;
    this.chains = chains;
    this.chips = chips;
  }

  Optional<Wiring> wire() {
    MatrixLayout layout = layout();
    MatrixGrid grid =
        new MatrixGrid(
            properties.rows(chips),
            properties.entersAt("bottom"),
            properties.entersAt("left"),
            properties.isWired("serpentine"));
    List<Placement> placements =
        new ArrayList<>(grid.place(chips.stream().map(ChainChip::id).toList()));
    List<PlaceProperty> places =
        properties.places(
            PlaceProperty.class, "name a chip and its corner, as in place bus[1] at 8, 0");
    places.forEach(place -> move(place, placements));
    if (!properties.isBroken() && !placed.isEmpty()) {
      checkOverlap(placements);
      checkArea(placements, places.get(places.size() - 1));
      properties.rotation().ifPresent(rotate -> checkSymmetry(placements, rotate));
    }
    return properties.isBroken() ? Optional.empty() : Optional.of(layout.wire(placements));
  }

  private MatrixLayout layout() {
    properties.requireSeparatePins(
        chips,
        "module",
        "a matrix module",
        "use a MAX7219, or wire 64 single LEDs and remove 'module'; 'place' can turn and mirror them");
    int rotate = properties.degrees(properties.value("rotate").orElse(null));
    ModuleProperty module = properties.stated.get("module", ModuleProperty.class).orElse(null);
    if (module == null) {
      return new MatrixLayout(MatrixModule.FC16, Orientation.UPRIGHT, rotate);
    }
    List<String> models = Vocabulary.modules();
    String model =
        properties.choice(module, Literals.MODULE_PROPERTY__MODEL, "a known module", models);
    return new MatrixLayout(
        MatrixModule.values()[models.indexOf(model)],
        new Orientation(properties.degrees(module.getTurn()), module.isMirror()),
        rotate);
  }

  private void move(PlaceProperty place, List<Placement> placements) {
    Dot corner =
        new Dot(
            properties.whole(place.getX(), 0, FARTHEST, "a module's x").orElse(0),
            properties.whole(place.getY(), 0, FARTHEST, "a module's y").orElse(0));
    Orientation orientation =
        new Orientation(properties.degrees(place.getTurn()), place.isMirror());
    List<ChainChip> named = properties.needed(chains.select(place.getChip())).orElse(null);
    if (named == null) {
      return;
    }
    String label = named.get(0).label();
    int index = chips.indexOf(named.get(0));
    if (named.size() > 1) {
      properties.fail(
          DiagnosticId.WRONG_TYPE,
          place.getChip(),
          "'place' takes one chip, not " + named.size(),
          "name one, such as " + label);
    } else if (index < 0) {
      properties.fail(
          DiagnosticId.OUT_OF_RANGE,
          place.getChip(),
          label + " is not a chip of this display",
          "add it after 'on', or name another");
    } else if (placed.putIfAbsent(index, place) != null) {
      properties.fail(
          DiagnosticId.DUPLICATE_NAME,
          place.getChip(),
          label + " already has a place",
          "remove one of the two");
    } else {
      placements.set(index, new Placement(named.get(0).id(), corner, orientation));
    }
  }

  /** Blames the later of two places, since the grid itself never overlaps. */
  private void checkOverlap(List<Placement> placements) {
    List<Integer> settled = new ArrayList<>();
    IntStream.range(0, chips.size())
        .filter(index -> !placed.containsKey(index))
        .forEach(settled::add);
    for (Map.Entry<Integer, PlaceProperty> place : placed.entrySet()) {
      for (int other : settled) {
        if (placements.get(place.getKey()).overlaps(placements.get(other))) {
          Dot corner = placements.get(other).corner();
          String label = chips.get(other).label();
          properties.fail(
              DiagnosticId.DISPLAY_OVERLAP,
              place.getValue(),
              "this module overlaps " + label + ", which is at " + corner.x() + ", " + corner.y(),
              placed.containsKey(other)
                  ? "places are in dots, and a module is 8 by 8"
                  : "give " + label + " a place too");
          return;
        }
      }
      settled.add(place.getKey());
    }
  }

  private void checkSymmetry(List<Placement> placements, NumberProperty rotate) {
    Dot size = MatrixLayout.extent(placements);
    Set<Dot> corners = placements.stream().map(Placement::corner).collect(Collectors.toSet());
    for (Dot corner : corners) {
      if (!corners.contains(
          new Dot(size.x() - Wiring.LINES - corner.x(), size.y() - Wiring.LINES - corner.y()))) {
        properties.fail(
            DiagnosticId.OUT_OF_RANGE,
            rotate,
            "upside down, the modules make another shape, so parts of the picture would have no LEDs",
            "place them symmetrically, or declare a display for each part");
        return;
      }
    }
  }

  private void checkArea(List<Placement> placements, PlaceProperty last) {
    Dot size = MatrixLayout.extent(placements);
    if (size.x() * size.y() > MOST_DOTS) {
      properties.fail(
          DiagnosticId.LIMIT_EXCEEDED,
          last,
          "the modules span "
              + size.x()
              + " by "
              + size.y()
              + " dots, and the limit is "
              + MOST_DOTS
              + " in all",
          "put modules that are far apart in separate displays");
    }
  }
}
