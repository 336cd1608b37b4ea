package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Rotation;

/**
 * A board with each display that {@code rotate 180 when} can turn fixed one way up. A turn changes
 * only which LED shows a pixel, so any frame is a frame of one of these.
 *
 * @param unfollowed the chips whose picture cannot be told from the canvas
 */
record Mounting(Board board, Set<ChipId> unfollowed) {
  /** So many conditions are tried in every combination. */
  private static final int MOST_CONDITIONS = 3;

  static List<Mounting> all(Program program, List<Leaf.Write> writes) {
    List<Expression> conditions =
        turning(program).stream().map(Rotation::condition).distinct().toList();
    // A raw write freezes a matrix chip on what it showed, either way up.
    Set<ChipId> written = new HashSet<>();
    writes.forEach(write -> written.addAll(write.chips()));
    List<Mounting> all = new ArrayList<>();
    for (int held = 0; held < 1 << Math.min(conditions.size(), MOST_CONDITIONS); held++) {
      List<Display> displays = new ArrayList<>(program.board().displays());
      Set<ChipId> unfollowed = new HashSet<>();
      for (Rotation rotation : program.rotations()) {
        Display display = displays.get(rotation.display());
        int condition = conditions.indexOf(rotation.condition());
        if (condition >= 0) {
          display.chips().stream()
              .filter(
                  chip ->
                      condition >= MOST_CONDITIONS
                          || (written.contains(chip) && display.kind() == DisplayKind.MATRIX))
              .forEach(unfollowed::add);
        }
        int holds =
            condition < 0
                ? rotation.condition().range().min()
                : held >> condition % MOST_CONDITIONS & 1;
        if (holds != 0) {
          displays.set(rotation.display(), turned(display));
        }
      }
      all.add(new Mounting(new Board(program.board().chains(), displays), unfollowed));
    }
    return all;
  }

  /** The rotations that can change while the program runs. */
  static List<Rotation> turning(Program program) {
    return program.rotations().stream()
        .filter(rotation -> !(rotation.condition() instanceof Expression.Constant))
        .toList();
  }

  private static Display turned(Display display) {
    DisplayKind kind = display.kind();
    int right = display.pixelWidth() - 1;
    int bottom = display.pixelHeight() - kind.unitHeight() + kind.dotRows() - 1;
    List<Led> leds =
        display.leds().stream()
            .map(
                led ->
                    new Led(
                        right - led.x(), bottom - led.y(), led.chip(), led.register(), led.bit()))
            .toList();
    return new Display(
        display.name(),
        kind,
        display.width(),
        display.height(),
        display.brightness(),
        display.chips(),
        leds);
  }
}
