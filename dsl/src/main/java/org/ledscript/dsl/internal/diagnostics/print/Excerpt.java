package org.ledscript.dsl.internal.diagnostics.print;

import org.ledscript.dsl.internal.diagnostics.Span;

/**
 * The part of a source line that is shown, and where the carets go under it.
 *
 * @param indent the terminal cells before the first caret
 */
record Excerpt(String text, int indent, int carets) {
  private static final int LONGEST_WHOLE_LINE = 120;
  private static final int CONTEXT = 30;
  private static final int LONGEST_MARK = 60;
  private static final String CUT = "...";

  /** A span of several lines is marked to the end of its first. */
  static Excerpt of(int[] line, Span span) {
    int start = Math.max(0, Math.min(span.column() - 1, line.length));
    int end =
        span.endLine() > span.line()
            ? line.length
            : Math.max(start, Math.min(span.endColumn() - 1, line.length));
    int from = 0;
    int to = line.length;
    if (line.length > LONGEST_WHOLE_LINE) {
      from = Math.max(0, start - CONTEXT);
      to = Math.min(line.length, end - start > LONGEST_MARK ? start + LONGEST_MARK : end + CONTEXT);
      end = Math.min(end, to);
    }
    String before = (from > 0 ? CUT : "") + visible(line, from, start);
    String marked = visible(line, start, end);
    String after = visible(line, end, to) + (to < line.length ? CUT : "");
    return new Excerpt(
        before + marked + after, Visible.width(before), Math.max(1, Visible.width(marked)));
  }

  private static String visible(int[] line, int from, int to) {
    return Visible.text(new String(line, from, to - from));
  }
}
