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
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.AbstractRenderer;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.Area;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.Areas;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.FeedBounds;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.PixelBounds;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.TargetAreas;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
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

  /** The chips that are taken to show any picture. */
  final Set<ChipId> unfollowed;

  private final Map<Integer, Range> locals = new HashMap<>();
  private final List<Drawing.Feed> feeds = new ArrayList<>();
  private final Map<List<Object>, FeedBounds> feedBounds = new HashMap<>();

  // By identity, as comparing the fonts of two statements would be slow.
  private final Map<Statement, Map<Object, List<List<PixelBounds>>>> pictures =
      new IdentityHashMap<>();

  /** One chip's part of an area. */
  record Cell(int area, int index) {}

  AnalysisContext(
      Program program, Mounting mounting, List<Statement> statements, BoardChips chips) {
    this.program = program;
    this.chips = chips;
    this.unfollowed = mounting.unfollowed();
    List<Target> targets = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Drawing drawing) {
        targets.add(drawing.target());
        feeds.addAll(drawing.find(Drawing.Feed.class));
      } else if (statement instanceof Statement.Let let) {
        let.bindings()
            .forEach(
                binding ->
                    locals.put(binding.local(), binding.accept(new BoundRange(Expression::range))));
      } else if (statement instanceof Leaf.Write write && RawWrites.canShareControl(write, chips)) {
        sharingChains.add(write.chain());
      }
    }
    areas = new Areas(mounting.board(), targets);
    renderer = new AbstractRenderer(program.inputs());
    cells = Stream.<List<Cell>>generate(ArrayList::new).limit(chips.all().size()).toList();
    for (Area area : areas.all()) {
      for (int cell = 0; cell < area.chips().size(); cell++) {
        cells.get(chips.of(area.chips().get(cell)).number()).add(new Cell(area.index(), cell));
      }
    }
  }

  /**
   * Every value that a slot can hold, which the range of a read need not cover. Null for the
   * counter of a loop.
   */
  @Nullable Range declared(PinnedValues.Slot slot) {
    return switch (slot.kind()) {
      case INPUT -> ((Input.Scalar) program.inputs().get(slot.id()).element()).range();
      case VARIABLE -> ((Input.Scalar) program.variables().get(slot.id()).element()).range();
      case STALENESS -> Range.FLAG;
      case LOCAL -> locals.get(slot.id());
    };
  }

  /** The bound that all feeds across a target in one direction share. */
  FeedBounds feeds(TargetAreas site, Direction direction) {
    return feedBounds.computeIfAbsent(
        List.of(site, direction),
        unused ->
            new FeedBounds(
                renderer,
                site,
                feeds.stream()
                    .filter(
                        feed -> feed.direction() == direction && areas.site(feed.target()) == site)
                    .toList()));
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
