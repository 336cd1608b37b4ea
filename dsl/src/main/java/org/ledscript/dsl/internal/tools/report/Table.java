package org.ledscript.dsl.internal.tools.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.diagnostics.print.Visible;

/**
 * A Markdown table with its columns in line: text to the left in the first, figures to the right.
 */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();
  private final int textColumns;

  Table(int textColumns, List<String> headings) {
    this.textColumns = textColumns;
    rows.add(headings);
  }

  void add(List<String> cells) {
    rows.add(cells.stream().map(cell -> Visible.text(cell).replace("|", "\\|")).toList());
  }

  String text() {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths,
        column ->
            Math.max(
                3, rows.stream().mapToInt(row -> Visible.width(row.get(column))).max().orElse(0)));
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(
        1,
        IntStream.range(0, widths.length)
            .mapToObj(i -> "-".repeat(widths[i] - 1) + (i < textColumns ? "-" : ":"))
            .toList());
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        String gap = " ".repeat(widths[i] - Visible.width(line.get(i)));
        text.append("| ")
            .append(i < textColumns ? line.get(i) + gap : gap + line.get(i))
            .append(' ');
      }
      text.append("|\n");
    }
    return text.toString();
  }
}
