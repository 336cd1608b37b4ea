package org.ledscript.dsl.internal.assets.fonts.truetype;

import java.awt.geom.FlatteningPathIterator;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import org.ledscript.dsl.internal.assets.fonts.GlyphShape;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Lights the dots whose centres lie inside an outline, by the non-zero winding rule. */
final class OutlineRaster {
  /** How far, in dots, the lines that stand for a curve may stray from it. */
  private static final double FLATNESS = 1.0 / 4096;

  private static final int MOST_HALVINGS = 8;

  private final int left;
  private final int top;
  private final int width;

  /** For each dot, by how much the winding number differs from that of the dot to its left. */
  private final int[][] steps;

  private OutlineRaster(Rectangle2D bounds) {
    left = firstDotFrom(bounds.getMinX());
    top = firstDotFrom(bounds.getMinY());
    width = firstDotFrom(bounds.getMaxX()) - left;
    steps = new int[firstDotFrom(bounds.getMaxY()) - top][width + 1];
  }

  /**
   * Takes an outline in dots, with y down from the baseline. The glyph's top counts from there too.
   */
  static GlyphShape shape(Path2D outline, int advance) throws BadFileException {
    Rectangle2D bounds = outline.getBounds2D();
    double reach = Math.max(Math.abs(bounds.getCenterX()), Math.abs(bounds.getCenterY()));
    if (!(Math.max(reach, Math.max(advance, Math.max(bounds.getWidth(), bounds.getHeight())))
        <= Typeface.SIZE_LIMIT)) {
      throw BadFileException.tooLarge(
          "a glyph is larger than the limit of " + Typeface.SIZE_LIMIT + " dots a side",
          "give a smaller 'size'");
    }
    OutlineRaster raster = new OutlineRaster(bounds);
    raster.trace(outline.getPathIterator(null));
    for (int[] row : raster.steps) {
      for (int x = 1; x < row.length; x++) {
        row[x] += row[x - 1];
      }
    }
    return new GlyphShape(
        advance,
        raster.left,
        raster.top,
        Bitmap.of(raster.width, raster.steps.length, (x, y) -> raster.steps[y][x] != 0));
  }

  private void trace(PathIterator curves) {
    double[] start = new double[2];
    double[] from = start;
    for (PathIterator lines = new FlatteningPathIterator(curves, FLATNESS, MOST_HALVINGS);
        !lines.isDone();
        lines.next()) {
      double[] to = new double[2];
      int kind = lines.currentSegment(to);
      edge(from, kind == PathIterator.SEG_LINETO ? to : start);
      start = kind == PathIterator.SEG_MOVETO ? to : start;
      from = kind == PathIterator.SEG_LINETO ? to : start;
    }
    edge(from, start);
  }

  private void edge(double[] from, double[] to) {
    int end = firstDotFrom(Math.max(from[1], to[1]));
    for (int y = firstDotFrom(Math.min(from[1], to[1])); y < end; y++) {
      double x = from[0] + (y + 0.5 - from[1]) * (to[0] - from[0]) / (to[1] - from[1]);
      steps[y - top][Math.max(0, Math.min(width, firstDotFrom(x) - left))] +=
          to[1] > from[1] ? 1 : -1;
    }
  }

  /** The first dot whose centre is not before this coordinate. */
  private static int firstDotFrom(double coordinate) {
    return (int) Math.ceil(coordinate - 0.5);
  }
}
