package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.AbstractRenderer;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.Area;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.Areas;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.PixelBounds;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;

/** A program's chips and areas, and the pictures that its statements have been found to draw. */
final class AnalysisContext {
  final Program program;
  final BoardChips chips;
  final Areas areas;
  final AbstractRenderer renderer;
  final RawWrites rawWrites = new RawWrites();

  /** For each chip, the areas that it has LEDs in and its cell in each. */
  final List<List<Cell>> cells;

  /** The chains on which a raw write can make chips share one control word. */
  final Set<Integer> sharingChains = new TreeSet<>();

  // By identity, as comparing the fonts of two statements would be slow.
  private final Map<Statement, Map<Object, List<List<PixelBounds>>>> pictures =
      new IdentityHashMap<>();

  /** One chip's part of an area. */
  record Cell(int area, int index) {}

  AnalysisContext(Program program, List<Statement> statements, BoardChips chips) {
    this.program = program;
    this.chips = chips;
    List<Target> targets = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Drawing drawing) {
        targets.add(drawing.target());
      } else if (statement instanceof Leaf.Write write && RawWrites.canShareControl(write, chips)) {
        sharingChains.add(write.chain());
      }
    }
    areas = new Areas(program.board(), targets);
    renderer = new AbstractRenderer(program.inputs());
    cells = Stream.<List<Cell>>generate(ArrayList::new).limit(chips.all().size()).toList();
    for (Area area : areas.all()) {
      for (int cell = 0; cell < area.chips().size(); cell++) {
        cells.get(chips.of(area.chips().get(cell)).number()).add(new Cell(area.index(), cell));
      }
    }
  }

  /** The statement's pictures, which are drawn once for each variant of what it reads. */
  List<List<PixelBounds>> pictures(
      Statement statement, Object variant, Supplier<List<List<PixelBounds>>> draw) {
    return pictures
        .computeIfAbsent(statement, unused -> new HashMap<>())
        .computeIfAbsent(
            variant,
            unused ->
                draw.get().stream()
                    .map(picture -> picture.stream().map(bounds -> bounds.by(statement)).toList())
                    .toList());
  }

  /** The bits of each register of the chip that may be lit or, if not {@code may}, must be. */
  int[] registers(ModelledChip chip, List<PixelBounds> pixels, boolean may) {
    int[] registers = new int[chip.part().registers()];
    for (Cell cell : cells.get(chip.number())) {
      PixelBounds bounds = pixels.get(cell.area);
      for (int i = 0; i < registers.length; i++) {
        registers[i] |= may ? bounds.mayLight(cell.index, i) : bounds.mustLight(cell.index, i);
      }
    }
    return registers;
  }
}
