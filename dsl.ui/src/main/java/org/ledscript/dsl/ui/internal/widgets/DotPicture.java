package org.ledscript.dsl.ui.internal.widgets;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/**
 * Draws a picture that the server gave as text. As text it is twice as high as wide, and its dots
 * come from whichever font has them.
 */
final class DotPicture extends Canvas {
  private static final Pattern HOVER_ROW = Pattern.compile(" *[●·][●· ]*");
  private static final Pattern REPORT_ROW = Pattern.compile(" *\\|[#.+-]+\\|");

  private static final Color BOARD = new Color(14, 12, 12);
  private static final Color DARK = new Color(58, 34, 32);
  private static final Color LIT = new Color(255, 70, 40);
  private static final Color MISSING = new Color(110, 190, 255);
  private static final Color EXTRA = new Color(255, 220, 70);
  private static final int PITCH = 8;

  private final List<String> rows;

  DotPicture(Composite parent, List<String> lines) {
    super(parent, SWT.DOUBLE_BUFFERED);
    boolean spaced = lines.stream().allMatch(line -> line.matches("(?:. )*+.?"));
    rows =
        lines.stream()
            .map(line -> spaced ? line.replaceAll("(.) ", "$1") : line)
            .map(line -> line.replaceAll("^ *\\||\\|$", ""))
            .toList();
    addPaintListener(event -> paint(event.gc));
  }

  /** A report's rows count only if all under the heading are such: a line of digits can be one. */
  static Predicate<String> rowsAmong(List<String> lines) {
    boolean report = lines.stream().skip(1).allMatch(REPORT_ROW.asMatchPredicate());
    return (report && lines.size() > 1 ? REPORT_ROW : HOVER_ROW).asMatchPredicate();
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    int columns = rows.stream().mapToInt(String::length).max().orElse(0);
    return new Point((columns + 1) * PITCH, (rows.size() + 1) * PITCH);
  }

  private void paint(GC gc) {
    gc.setBackground(BOARD);
    gc.fillRectangle(getClientArea());
    gc.setAntialias(SWT.ON);
    for (int y = 0; y < rows.size(); y++) {
      for (int x = 0; x < rows.get(y).length(); x++) {
        paint(gc, rows.get(y).charAt(x), x * PITCH + PITCH / 2, y * PITCH + PITCH / 2);
      }
    }
  }

  private static void paint(GC gc, char dot, int left, int top) {
    int size = PITCH - 1;
    if (dot == '-' || dot == '+') {
      gc.setBackground(dot == '-' ? MISSING : EXTRA);
      gc.fillRectangle(left, top + 2, size, 3);
      if (dot == '+') {
        gc.fillRectangle(left + 2, top, 3, size);
      }
    } else if (dot != ' ') {
      gc.setBackground(dot == '●' || dot == '#' ? LIT : DARK);
      gc.fillOval(left, top, size, size);
    }
  }
}
