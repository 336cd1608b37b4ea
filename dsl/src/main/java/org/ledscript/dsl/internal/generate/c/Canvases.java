package org.ledscript.dsl.internal.generate.c;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Target;

/** Where the displays lie in the player's canvas, and the view onto the target being drawn. */
final class Canvases {
  private final TranslationUnit unit;
  private final List<Display> displays;
  private final int[] origins;
  private final List<Target> targets;
  private final Map<String, ToIntFunction<Target>> varying = new LinkedHashMap<>();
  private final Map<Target, String> aims = new LinkedHashMap<>();
  private int farthestDrawn;
  private long largestOffset;
  private long largestInShape;

  /**
   * @param drawn every target that a statement draws on
   */
  Canvases(TranslationUnit unit, Board board, List<Target> drawn) {
    this.unit = unit;
    displays = board.displays();
    targets = drawn;
    origins = new int[displays.size() + 1];
    for (int i = 0; i < displays.size(); i++) {
      origins[i + 1] =
          origins[i] + displays.get(i).pixelWidth() * pagesOf(displays.get(i).pixelHeight());
    }
    property("VIEW_ORIGIN", target -> place(target.display(), left(target), top(target)));
    property("VIEW_STRIDE", target -> displays.get(target.display()).pixelWidth());
    property("VIEW_LEFT", Canvases::left);
    property("VIEW_PAGE", target -> top(target) / 8);
    property("VIEW_TOP", target -> top(target) % 8);
    property("VIEW_PAGES", target -> pagesOf(top(target) % 8 + height(target)));
    property("VIEW_WIDTH", Canvases::width);
    property("VIEW_HEIGHT", Canvases::height);
    property("UNIT_WIDTH", target -> target.kind().unitWidth());
    property("UNIT_HEIGHT", target -> target.kind().unitHeight());
    unit.useIf(
        drawn.stream().anyMatch(target -> top(target) % 8 != 0 || height(target) % 8 != 0),
        Feature.PART_PAGES);
    unit.useIf(unit.uses(Feature.PART_PAGES), Feature.ANY_ROW);
    unit.include("canvas.c", "moving.c", "effects.c", "shapes.c", "rotation.c");
    unit.useIf(
        drawn.stream().anyMatch(target -> target.kind() == DisplayKind.CHARACTERS),
        Feature.CHARACTERS);
  }

  static int pagesOf(int rows) {
    return (rows + 7) / 8;
  }

  static boolean isOnePage(Target target) {
    return top(target) % 8 == 0 && height(target) == 8;
  }

  /** The bytes of all displays; never 0. */
  int size() {
    return Math.max(1, origins[displays.size()]);
  }

  /** The index of the byte that holds a pixel. Its row is bit {@code y % 8}. */
  int place(int display, int x, int y) {
    return origins[display] + y / 8 * displays.get(display).pixelWidth() + x;
  }

  /** Points the view at a target, unless all targets are the same. */
  Code aim(Code code, Target target) {
    return varying.isEmpty()
        ? code
        : code.line(
            aims.computeIfAbsent(target, unused -> unit.name("aim_at_" + target.name())) + "(p);");
  }

  /** A function that tells whether a dot of the target is lit. It leaves the view as it is. */
  String dotReader(Target target) {
    int rows = target.kind().dotRows();
    String row =
        Term.of(
                rows == target.kind().unitHeight()
                    ? "(size_t)y"
                    : "(size_t)y + (size_t)y / " + rows)
            .plus(top(target))
            .toString();
    Code body =
        new Code()
            .open(
                "if (x < 0 || x >= %s || y < 0 || y >= %s)"
                    .formatted(width(target), target.height() * rows));
    body.line("return false;").close().line("size_t row = " + row + ";");
    body.line(
        "return (p->canvas[%s + row / 8 * %s + (size_t)x] >> row %% 8 & 1) != 0;"
            .formatted(
                place(target.display(), left(target), 0),
                displays.get(target.display()).pixelWidth()));
    return unit.sharedFunction(
        "is_lit_in_" + target.name(),
        "",
        "static bool %s(const " + unit.api().player() + ", int32_t x, int32_t y)",
        body);
  }

  /** Defines the turning of displays, given for each its condition as C. */
  void defineRotations(Map<Integer, String> conditions) {
    Code read = new Code();
    Code turn = new Code();
    conditions.forEach(
        (index, condition) -> {
          Display display = displays.get(index);
          String turned = unit.members().variable(index, "turned_" + display.name(), "bool", "");
          int pages = pagesOf(display.pixelHeight());
          int unused =
              8 * pages
                  - display.pixelHeight()
                  + display.kind().unitHeight()
                  - display.kind().dotRows();
          read.line(turned + " = " + condition + ";");
          turn.open("if (" + turned + ")")
              .line(
                  "turn_picture(p->canvas + %s, %s, %s, %s);"
                      .formatted(
                          origins[index],
                          display.pixelWidth(),
                          origins[index + 1] - origins[index],
                          unused))
              .close();
        });
    unit.function(
        Definition.Section.SCRIPT,
        "",
        "static void read_rotations(" + unit.api().player() + ")",
        read);
    unit.function(
        Definition.Section.PLAYER,
        "",
        "static void turn_displays(" + unit.api().player() + ")",
        turn);
  }

  /** Notes that a shape has a number this large. */
  void noteShape(long number) {
    largestInShape = Math.max(largestInShape, number);
  }

  /** Notes that a content can reach this many pixels from its corner. */
  void noteExtent(int pixels) {
    farthestDrawn = Math.max(farthestDrawn, pixels);
  }

  /** Notes that a content can be moved by this many pixels. */
  void noteOffset(long pixels) {
    largestOffset = Math.max(largestOffset, pixels);
  }

  /** Defines what is known only once all statements are written. */
  void finish() {
    int widest = targets.stream().mapToInt(Canvases::width).max().orElse(0);
    int outOfSight =
        farthestDrawn
            + 8
            + displays.stream()
                .mapToInt(display -> Math.max(display.pixelWidth(), display.pixelHeight()))
                .max()
                .orElse(0);
    // An offset that "nearby" has cut is two of these in units, and a unit is up to 8 pixels.
    long largest =
        4L * outOfSight + Math.min(largestOffset, 16L * outOfSight + Layout.PLAIN_OFFSET * 8);
    int layers = unit.uses(Feature.HARDWARE_BLINK) ? 3 : unit.uses(Feature.SPARE) ? 2 : 1;
    boolean small = IntType.INT16.holds(0, Math.max(largest, (long) layers * size()));
    unit.type("coord", small ? "int" : IntType.INT32);
    // A line adds up four lengths, each of which can be twice its largest number.
    unit.type(
        "shape_number",
        small && IntType.INT16.holds(0, 8 * largestInShape) ? "int" : IntType.INT32);
    unit.type("distance", small ? "unsigned" : IntType.UINT32);
    unit.type("span", IntType.holding(0, widest));
    unit.type("place", IntType.unsigned(size()));
    unit.constant("CANVAS_SIZE", size());
    unit.constant("NOWHERE", size());
    unit.constant("OUT_OF_SIGHT", outOfSight);
    unit.constant("SLAT_WIDTH", Effect.Blinds.SLAT);
    unit.constant("SLICE_SPEED", Effect.Slice.SPEED);
    unit.members()
        .add(
            "canvas",
            IntType.UINT8,
            layers == 1
                ? ""
                : layers == 2 ? "shown, then spare" : "shown, spare, then the dots that blink",
            layers * size());
    unit.members().add("art_in_ram", "bool", "");
    unit.members()
        .add("first_column", IntType.holding(0, widest), "drawing leaves those before it alone");
    unit.members().add("last_columns", IntType.holding(0, widest), "drawing leaves so many alone");
    String width = varying.containsKey("view_width") ? "p->view_width" : "VIEW_WIDTH";
    unit.replace(
        "END_COLUMN",
        unit.uses(Feature.NEW_COLUMNS_ON_LEFT) ? width + " - p->last_columns" : width);
    unit.replace("FIRST_COLUMN", unit.uses(Feature.NEW_COLUMNS) ? "p->first_column" : "0");
  }

  /** Call it last. A part of the view that nothing reads is not set. */
  void defineAims() {
    if (!aims.isEmpty()) {
      Set<String> mentioned = Definition.namesIn(unit.needed());
      varying.keySet().removeIf(member -> !mentioned.contains("->" + member));
      aims.forEach(this::defineAim);
    }
  }

  private void property(String macro, ToIntFunction<Target> value) {
    IntSummaryStatistics values = targets.stream().mapToInt(value).summaryStatistics();
    if (values.getMin() >= values.getMax()) {
      unit.constant(macro, Math.max(0, values.getMax()));
      return;
    }
    String member = macro.toLowerCase(Locale.ROOT);
    unit.members().add(member, IntType.holding(0, values.getMax()), "");
    unit.replace(macro, "p->" + member);
    varying.put(member, value);
  }

  private void defineAim(Target target, String name) {
    Code body = new Code();
    varying.forEach(
        (member, value) -> body.line("p->" + member + " = " + value.applyAsInt(target) + ";"));
    unit.function(
        Definition.Section.SCRIPT,
        "",
        "static void " + name + "(" + unit.api().player() + ")",
        body);
  }

  private static int left(Target target) {
    return target.x() * target.kind().unitWidth();
  }

  private static int top(Target target) {
    return target.y() * target.kind().unitHeight();
  }

  private static int width(Target target) {
    return target.width() * target.kind().unitWidth();
  }

  private static int height(Target target) {
    return target.height() * target.kind().unitHeight();
  }
}
