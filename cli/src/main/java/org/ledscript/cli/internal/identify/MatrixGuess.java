package org.ledscript.cli.internal.identify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.lower.wiring.MatrixGrid;
import org.ledscript.dsl.internal.lower.wiring.MatrixLayout;
import org.ledscript.dsl.internal.lower.wiring.MatrixModule;
import org.ledscript.dsl.internal.lower.wiring.Orientation;
import org.ledscript.dsl.internal.lower.wiring.Placement;
import org.ledscript.dsl.internal.lower.wiring.Wiring;
import org.ledscript.runtime.internal.model.board.ChipId;

/** A way in which a panel may be wired, and the properties that say so. */
record MatrixGuess(MatrixLayout layout, List<Placement> placements, List<String> properties) {
  /** The eight ways to turn and mirror a module. */
  static final List<Orientation> ORIENTATIONS =
      Stream.of(false, true)
          .flatMap(mirror -> Stream.of(0, 90, 180, 270).map(turn -> new Orientation(turn, mirror)))
          .toList();

  /** Every wiring that needs no {@code place}, those that take fewer words first. */
  static List<MatrixGuess> grids(int across, int down) {
    List<ChipId> chips = IntStream.range(0, across * down).mapToObj(i -> new ChipId(0, i)).toList();
    List<MatrixGuess> guesses = new ArrayList<>();
    boolean strip = across == 1 || down == 1;
    // A chain that runs along the columns is one that runs along the rows of a rotated panel.
    for (int rotate : strip ? List.of(0) : List.of(0, 90)) {
      for (int choice = 0; choice < (strip ? 4 : 8); choice++) {
        MatrixGrid grid =
            new MatrixGrid(
                rotate == 0 ? down : across,
                (choice & 2) != 0,
                (choice & 1) != 0,
                (choice & 4) != 0);
        List<Placement> placements = grid.place(chips);
        for (MatrixLayout layout : layouts(rotate)) {
          guesses.add(new MatrixGuess(layout, placements, describe(layout, grid)));
        }
      }
    }
    return guesses;
  }

  /** A wiring that places each module by itself. */
  static MatrixGuess placed(MatrixLayout layout, List<Placement> placements, String chain) {
    List<String> properties = new ArrayList<>(List.of(module(layout)));
    properties.addAll(places(placements, chain));
    return new MatrixGuess(layout, placements, properties);
  }

  static List<String> places(List<Placement> placements, String chain) {
    List<String> properties = new ArrayList<>();
    for (Placement each : placements) {
      properties.add(
          "place "
              + chain
              + "["
              + each.chip().index()
              + "] at "
              + each.corner().x()
              + ", "
              + each.corner().y()
              + words(each.orientation()));
    }
    return properties;
  }

  /** The makes of module as they are, and then the commonest in its other orientations. */
  static List<MatrixLayout> layouts(int rotate) {
    return Stream.concat(
            Arrays.stream(MatrixModule.values())
                .map(make -> new MatrixLayout(make, Orientation.UPRIGHT, rotate)),
            ORIENTATIONS.stream()
                .skip(1)
                .map(each -> new MatrixLayout(MatrixModule.FC16, each, rotate)))
        .toList();
  }

  Wiring wire() {
    return layout.wire(placements);
  }

  private static List<String> describe(MatrixLayout layout, MatrixGrid grid) {
    List<String> properties = new ArrayList<>(List.of(module(layout)));
    if (grid.rows() > 1) {
      properties.add("rows " + grid.rows());
    }
    String level = grid.entryBottom() ? "bottom " : "top ";
    properties.add(
        "entry " + (grid.rows() > 1 ? level : "") + (grid.entryLeft() ? "left" : "right"));
    if (grid.serpentine()) {
      properties.add("wiring serpentine");
    }
    if (layout.rotate() != 0) {
      properties.add("rotate " + layout.rotate());
    }
    return properties;
  }

  private static String module(MatrixLayout layout) {
    return "module "
        + layout.module().name().toLowerCase(Locale.ROOT)
        + words(layout.orientation());
  }

  private static String words(Orientation orientation) {
    return (orientation.turn() == 0 ? "" : " turn " + orientation.turn())
        + (orientation.mirror() ? " mirror" : "");
  }
}
