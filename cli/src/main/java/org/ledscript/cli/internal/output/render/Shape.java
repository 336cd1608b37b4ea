package org.ledscript.cli.internal.output.render;

import java.util.List;

/** The outline of an LED, around its centre, in dot pitches. */
sealed interface Shape {
  /** How far a point is outside the outline; negative inside. */
  double distance(double x, double y);

  double halfWidth();

  double halfHeight();

  record Disc(double radius) implements Shape {
    @Override
    public double distance(double x, double y) {
      return Math.sqrt(x * x + y * y) - radius;
    }

    @Override
    public double halfWidth() {
      return radius;
    }

    @Override
    public double halfHeight() {
      return radius;
    }
  }

  record Point(double x, double y) {}

  /** Convex, with its corners clockwise on the screen. */
  record Polygon(List<Point> corners) implements Shape {
    static Polygon rectangle(double width, double height) {
      double x = width / 2;
      double y = height / 2;
      return new Polygon(
          List.of(new Point(-x, -y), new Point(x, -y), new Point(x, y), new Point(-x, y)));
    }

    /** A horizontal bar with pointed ends. */
    static Polygon segment(double length, double thickness) {
      double tip = length / 2;
      double y = thickness / 2;
      return new Polygon(
          List.of(
              new Point(-tip, 0),
              new Point(y - tip, -y),
              new Point(tip - y, -y),
              new Point(tip, 0),
              new Point(tip - y, y),
              new Point(y - tip, y)));
    }

    Polygon upright() {
      return new Polygon(corners.stream().map(p -> new Point(-p.y(), p.x())).toList());
    }

    Polygon slanted(double slope) {
      return new Polygon(
          corners.stream().map(p -> new Point(p.x() - slope * p.y(), p.y())).toList());
    }

    @Override
    public double distance(double x, double y) {
      double farthest = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < corners.size(); i++) {
        Point from = corners.get(i);
        Point to = corners.get((i + 1) % corners.size());
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double outward = ((x - from.x()) * dy - (y - from.y()) * dx) / Math.sqrt(dx * dx + dy * dy);
        farthest = Math.max(farthest, outward);
      }
      return farthest;
    }

    @Override
    public double halfWidth() {
      return corners.stream().mapToDouble(p -> Math.abs(p.x())).max().orElse(0);
    }

    @Override
    public double halfHeight() {
      return corners.stream().mapToDouble(p -> Math.abs(p.y())).max().orElse(0);
    }
  }
}
