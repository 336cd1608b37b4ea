package org.ledscript.runtime.internal.model.program;

/** The way something moves, as the viewer sees it. */
public enum Direction {
  LEFT(-1, 0),
  RIGHT(1, 0),
  UP(0, -1),
  DOWN(0, 1),
  UP_LEFT(-1, -1),
  UP_RIGHT(1, -1),
  DOWN_LEFT(-1, 1),
  DOWN_RIGHT(1, 1);

  private final int dx;
  private final int dy;

  Direction(int dx, int dy) {
    this.dx = dx;
    this.dy = dy;
  }

  public int dx() {
    return dx;
  }

  public int dy() {
    return dy;
  }

  /** The units that cross the target this way: its width, its height, or the larger of the two. */
  public int span(Target target) {
    return Math.max(dx == 0 ? 0 : target.width(), dy == 0 ? 0 : target.height());
  }
}
