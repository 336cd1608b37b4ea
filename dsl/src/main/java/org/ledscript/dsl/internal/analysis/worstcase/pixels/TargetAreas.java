package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.Canvas;

/** A target as its areas, with the way between their bits and a canvas of the target's size. */
public final class TargetAreas {
  final Target target;
  final List<Area> areas;
  private final Canvas model;
  private final int left;
  private final int top;

  TargetAreas(Display display, Target target, List<Area> areas) {
    this.target = target;
    this.areas = areas;
    model = new Canvas(display).view(target).blankTwin();
    left = target.x() * target.kind().unitWidth();
    top = target.y() * target.kind().unitHeight();
  }

  public List<Area> areas() {
    return areas;
  }

  public int pixels() {
    return width() * height();
  }

  int width() {
    return model.width();
  }

  int height() {
    return model.height();
  }

  /** Where one of an area's LEDs is, counted along the target's rows. */
  int pixel(Area area, int led) {
    return (area.y[led] - top) * width() + area.x[led] - left;
  }

  Canvas blank() {
    return model.blankTwin();
  }

  long[] read(Canvas canvas, Area area) {
    long[] bits = new long[area.all.length];
    for (int led = 0; led < area.bit.length; led++) {
      if (canvas.lit(area.x[led] - left, area.y[led] - top)) {
        Bits.set(bits, area.bit[led]);
      }
    }
    return bits;
  }

  /** Any picture that has all of the first canvas lit and nothing outside the second. */
  List<PixelBounds> between(Canvas least, Canvas most) {
    List<PixelBounds> parts = new ArrayList<>();
    for (Area area : areas) {
      long[] must = read(least, area);
      parts.add(PixelBounds.between(area, must, least == most ? must : read(most, area)));
    }
    return parts;
  }

  List<PixelBounds> exactly(Canvas canvas) {
    return between(canvas, canvas);
  }

  /**
   * Any picture within a canvas, with a limit on how many pixels are lit in a rectangle.
   *
   * @param limit takes the rectangle's width and height
   */
  List<PixelBounds> limited(Canvas most, IntBinaryOperator limit) {
    List<PixelBounds> parts = new ArrayList<>();
    for (Area area : areas) {
      List<Extent> extents = Stream.generate(Extent::new).limit(area.cells).toList();
      Extent whole = new Extent();
      for (int led = 0; led < area.bit.length; led++) {
        extents.get(area.cell(led)).add(area.x[led], area.y[led]);
        whole.add(area.x[led], area.y[led]);
      }
      int[] limits = extents.stream().mapToInt(extent -> extent.apply(limit)).toArray();
      parts.add(
          new PixelBounds(
              area, new long[area.all.length], read(most, area), limits, whole.apply(limit)));
    }
    return parts;
  }

  /** The rectangle around some pixels. */
  private record Extent(IntSummaryStatistics xs, IntSummaryStatistics ys) {
    Extent() {
      this(new IntSummaryStatistics(), new IntSummaryStatistics());
    }

    void add(int x, int y) {
      xs.accept(x);
      ys.accept(y);
    }

    int apply(IntBinaryOperator ofSize) {
      return ofSize.applyAsInt(xs.getMax() - xs.getMin() + 1, ys.getMax() - ys.getMin() + 1);
    }
  }

  /** Whether each column of pixels lies in one area, and on one chip. */
  boolean keepsColumnsWhole() {
    long[] owners = new long[width()];
    for (Area area : areas) {
      for (int led = 0; led < area.bit.length; led++) {
        long owner = (area.index + 1L) << Integer.SIZE | area.cell(led);
        int column = area.x[led] - left;
        if (owners[column] != 0 && owners[column] != owner) {
          return false;
        }
        owners[column] = owner;
      }
    }
    return true;
  }

  /** The bound for a statement of which nothing more is known. */
  public List<PixelBounds> anything() {
    return areas.stream().map(PixelBounds::anything).toList();
  }

  Canvas paint(List<PixelBounds> parts, Function<PixelBounds, long[]> side) {
    boolean[] lit = new boolean[pixels()];
    for (PixelBounds each : parts) {
      long[] bits = side.apply(each);
      for (int led = 0; led < each.area.bit.length; led++) {
        lit[pixel(each.area, led)] = Bits.has(bits, each.area.bit[led]);
      }
    }
    Canvas canvas = blank();
    canvas.fill((x, y) -> lit[y * width() + x]);
    return canvas;
  }
}
