package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ledscript.dsl.internal.lower.wiring.CharactersLayout;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.model.program.Target;

/** A board's LEDs, divided along the edges of every target that a program draws on. */
public final class Areas {
  private record Rectangle(int display, int left, int top, int right, int bottom) {
    static Rectangle of(Target target) {
      int across = target.kind().unitWidth();
      int down = target.kind().unitHeight();
      return new Rectangle(
          target.display(),
          target.x() * across,
          target.y() * down,
          (target.x() + target.width()) * across,
          (target.y() + target.height()) * down);
    }

    boolean holds(Area area) {
      int x = area.x[0];
      int y = area.y[0];
      return area.display == display && x >= left && x < right && y >= top && y < bottom;
    }
  }

  private final Board board;
  private final List<Area> all = new ArrayList<>();
  private final Map<Rectangle, TargetAreas> sites = new HashMap<>();

  public Areas(Board board, List<Target> targets) {
    this.board = board;
    List<Rectangle> rectangles = targets.stream().map(Rectangle::of).distinct().toList();
    for (int i = 0; i < board.displays().size(); i++) {
      divide(i, groups(i, rectangles));
    }
  }

  public List<Area> all() {
    return all;
  }

  /** The areas under one of the targets. */
  public TargetAreas site(Target target) {
    return sites.computeIfAbsent(
        Rectangle.of(target),
        rectangle ->
            new TargetAreas(
                board.displays().get(target.display()),
                target,
                all.stream().filter(rectangle::holds).toList()));
  }

  /** A number for each pixel, which two share only if the same rectangles cover them. */
  private int[] groups(int index, List<Rectangle> rectangles) {
    Display display = board.displays().get(index);
    int[] groups = new int[display.pixelWidth() * display.pixelHeight()];
    int used = 0;
    for (Rectangle rectangle : rectangles) {
      Map<Integer, Integer> inside = new HashMap<>();
      for (int y = rectangle.top; y < rectangle.bottom && rectangle.display == index; y++) {
        for (int x = rectangle.left; x < rectangle.right; x++) {
          int pixel = y * display.pixelWidth() + x;
          int fresh = used + inside.size() + 1;
          groups[pixel] = inside.computeIfAbsent(groups[pixel], unused -> fresh);
        }
      }
      used += inside.size();
    }
    return groups;
  }

  private void divide(int index, int[] groups) {
    Display display = board.displays().get(index);
    int stride = display.pixelWidth();
    Map<List<Integer>, List<Led>> wired = new LinkedHashMap<>();
    BitSet hasLed = new BitSet();
    for (Led led : display.leds()) {
      int pixel = led.y() * stride + led.x();
      hasLed.set(pixel);
      wired
          .computeIfAbsent(List.of(groups[pixel], led.chip().chain()), unused -> new ArrayList<>())
          .add(led);
    }
    wired.values().forEach(leds -> all.add(Area.wired(all.size(), index, leds)));

    Map<Integer, List<Integer>> gaps = new LinkedHashMap<>();
    for (int pixel = hasLed.nextClearBit(0);
        pixel < groups.length;
        pixel = hasLed.nextClearBit(pixel + 1)) {
      // Pictures move by whole cells, so the row between two lines never comes into sight.
      if (display.kind() != DisplayKind.CHARACTERS
          || pixel / stride % display.kind().unitHeight() < CharactersLayout.DOT_ROWS) {
        gaps.computeIfAbsent(groups[pixel], unused -> new ArrayList<>()).add(pixel);
      }
    }
    gaps.values().forEach(pixels -> all.add(Area.unwired(all.size(), index, stride, pixels)));
  }
}
