package org.ledscript.dsl.internal.lower.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.TargetDeclaration;
import org.ledscript.dsl.internal.ast.ZoneDeclaration;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.DependencyOrder;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.model.program.Target;

/** Cuts zones out of displays and out of other zones. */
final class Zones {
  /** A rectangle in a display's units. The right and bottom edges are outside it. */
  private record Area(int left, int top, int right, int bottom) {
    Area union(Area other) {
      return new Area(
          Math.min(left, other.left),
          Math.min(top, other.top),
          Math.max(right, other.right),
          Math.max(bottom, other.bottom));
    }

    boolean meets(Area other) {
      return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
  }

  private final Context context;
  private final List<Display> displays;

  /** By display. In every layout, the LEDs of one chip fill a rectangle. */
  private final Map<Integer, Map<ChipId, Area>> chipAreas = new HashMap<>();

  Zones(Context context, List<Display> displays) {
    this.context = context;
    this.displays = displays;
  }

  /** Adds every zone whose display is among the targets. */
  void addTo(Map<TargetDeclaration, Target> targets) {
    for (ZoneDeclaration zone :
        DependencyOrder.of(
            context.names().all(ZoneDeclaration.class), this::outerZone, this::reportCycle)) {
      parent(zone)
          .map(targets::get)
          .flatMap(parent -> cut(zone, parent))
          .ifPresent(target -> targets.put(zone, target));
    }
  }

  private Optional<Target> cut(ZoneDeclaration zone, Target parent) {
    Optional<Integer> x = number(zone.getX(), Integer.MIN_VALUE, "a zone's x");
    Optional<Integer> y =
        zone.getY() == null ? Optional.of(0) : number(zone.getY(), Integer.MIN_VALUE, "a zone's y");
    Optional<Integer> width = number(zone.getWidth(), 1, "a zone's width");
    Optional<Integer> height =
        zone.getHeight() == null
            ? y.map(top -> Math.max(1, parent.height() - Math.max(0, top)))
            : number(zone.getHeight(), 1, "a zone's height");
    if (x.isEmpty()
        || y.isEmpty()
        || width.isEmpty()
        || height.isEmpty()
        || !isInside(zone, parent, "x", x.get(), width.get(), parent.width())
        || !isInside(zone, parent, "y", y.get(), height.get(), parent.height())) {
      return Optional.empty();
    }
    int left = parent.x() + x.get();
    int top = parent.y() + y.get();
    Area area = new Area(left, top, left + width.get(), top + height.get());
    Map<ChipId, Area> areas = chipAreas.computeIfAbsent(parent.display(), this::measureChips);
    List<ChipId> chips =
        parent.chips().stream()
            .filter(chip -> areas.containsKey(chip) && area.meets(areas.get(chip)))
            .toList();
    return Optional.of(
        new Target(
            zone.getName(),
            parent.display(),
            parent.kind(),
            left,
            top,
            width.get(),
            height.get(),
            chips));
  }

  private boolean isInside(
      ZoneDeclaration zone, Target parent, String axis, int start, int size, int room) {
    long last = (long) start + size - 1;
    if (start >= 0 && last < room) {
      return true;
    }
    String unit =
        switch (parent.kind()) {
          case MATRIX -> "dots";
          case DIGITS -> "digits";
          case CHARACTERS -> "characters";
          case LEDS -> "LEDs";
        };
    Expr blamed = axis.equals("x") ? zone.getX() : zone.getY();
    if (start >= 0 && start < room) {
      blamed = axis.equals("x") ? zone.getWidth() : zone.getHeight();
    }
    context
        .reporter()
        .report(
            DiagnosticId.ZONE_OUTSIDE,
            Objects.requireNonNullElse(blamed, zone),
            "'"
                + zone.getName()
                + "' covers "
                + axis
                + " = "
                + start
                + " to "
                + last
                + ", but '"
                + parent.name()
                + "' has only 0 to "
                + (room - 1),
            "keep it within "
                + parent.width()
                + " by "
                + parent.height()
                + " "
                + unit
                + ", counted from the top left");
    return false;
  }

  private Map<ChipId, Area> measureChips(int index) {
    Display display = displays.get(index);
    Map<ChipId, Area> areas = new HashMap<>();
    for (Led led : display.leds()) {
      int x = led.x() / display.kind().unitWidth();
      int y = led.y() / display.kind().unitHeight();
      areas.merge(led.chip(), new Area(x, y, x + 1, y + 1), Area::union);
    }
    return areas;
  }

  private Optional<Integer> number(Expr expr, int min, String what) {
    return context.constants().whole(expr, min, Integer.MAX_VALUE, what);
  }

  private Optional<TargetDeclaration> parent(ZoneDeclaration zone) {
    return context
        .names()
        .resolve(zone, Literals.ZONE_DECLARATION__PARENT, TargetDeclaration.class);
  }

  private List<DependencyOrder.Edge<ZoneDeclaration>> outerZone(ZoneDeclaration zone) {
    return parent(zone).orElse(null) instanceof ZoneDeclaration outer
        ? List.of(new DependencyOrder.Edge<>(zone, outer))
        : List.of();
  }

  private void reportCycle(
      DependencyOrder.Edge<ZoneDeclaration> edge, List<ZoneDeclaration> cycle) {
    context
        .reporter()
        .report(
            DiagnosticId.RECURSION,
            context.reporter().span(edge.place(), Literals.ZONE_DECLARATION__PARENT),
            "a zone lies inside itself: " + DependencyOrder.describe(cycle, "is in"),
            "name a display here");
  }
}
