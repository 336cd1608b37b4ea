package org.ledscript.dsl.ide.internal.workspace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.io.SourceText;

/** A text with Unix line ends, addressed by offset, by LSP's UTF-16 columns or by code points. */
public final class Text {
  private final String content;
  private final String lineEnd;
  private final int[] lineStarts;

  private Text(String content, String lineEnd) {
    this.content = content;
    this.lineEnd = lineEnd;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int end = content.indexOf('\n'); end >= 0; end = content.indexOf('\n', end + 1)) {
      starts.add(end + 1);
    }
    lineStarts = starts.build().toArray();
  }

  /** A byte-order mark becomes a space, so that every column stays where the editor has it. */
  public static Text of(String raw) {
    String content = SourceText.withUnixLineEnds(raw);
    return new Text(
        content.startsWith("\uFEFF") ? " " + content.substring(1) : content,
        raw.contains("\r\n") ? "\r\n" : "\n");
  }

  public String content() {
    return content;
  }

  /** The text after a change. With no range, all of it is replaced. */
  public Text replace(@Nullable Range range, String raw) {
    if (range == null) {
      return of(raw);
    }
    int start = offset(range.getStart());
    int end = Math.max(start, offset(range.getEnd()));
    String changed =
        content.substring(0, start) + SourceText.withUnixLineEnds(raw) + content.substring(end);
    return new Text(changed, raw.contains("\r\n") ? "\r\n" : lineEnd);
  }

  /** An edit with the line ends that the editor's copy has. */
  public TextEdit edit(Range range, String replacement) {
    return new TextEdit(range, replacement.replace("\n", lineEnd));
  }

  /** A position beyond its line or the text means the end of it. */
  public int offset(Position position) {
    int line = Math.max(0, position.getLine());
    if (line >= lineStarts.length) {
      return content.length();
    }
    return lineStarts[line]
        + Math.max(0, Math.min(position.getCharacter(), endOf(line) - lineStarts[line]));
  }

  public Position position(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - lineStarts[line]);
  }

  public Range range(int start, int end) {
    return new Range(position(start), position(end));
  }

  public Range range(INode node) {
    return range(node.getOffset(), node.getEndOffset());
  }

  public Range range(Span span) {
    return new Range(
        position(span.line(), span.column()), position(span.endLine(), span.endColumn()));
  }

  private Position position(int lineFromOne, int codePointFromOne) {
    int line = Math.max(0, lineFromOne - 1);
    if (line >= lineStarts.length) {
      return new Position(line, codePointFromOne - 1);
    }
    int offset = lineStarts[line];
    for (int column = 1; column < codePointFromOne && offset < endOf(line); column++) {
      offset += Character.charCount(content.codePointAt(offset));
    }
    return new Position(line, offset - lineStarts[line]);
  }

  private int endOf(int line) {
    return line + 1 < lineStarts.length ? lineStarts[line + 1] - 1 : content.length();
  }
}
