package org.ledscript.dsl.ide.internal.features.art;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.ide.internal.workspace.Symbols;
import org.ledscript.dsl.ide.internal.workspace.Text;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.PictureLiteral;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Writes frames back with the least change, so that comments and layout stay. */
final class ArtWriter {
  private static final String INDENT = "    ";
  private static final String SEGMENT_OF_ROW = "gfedcbap";

  private final Text text;
  private final ArtSource source;
  private final List<TextEdit> edits = new ArrayList<>();

  private ArtWriter(Text text, ArtSource source) {
    this.text = text;
    this.source = source;
  }

  static List<TextEdit> edits(Text text, ArtSource source, List<Bitmap> frames) {
    ArtWriter writer = new ArtWriter(text, source);
    if (source.isSegments()) {
      writer.segments(frames.get(0));
    } else {
      writer.frames(frames);
    }
    return writer.edits;
  }

  private void segments(Bitmap digit) {
    String letters =
        "abcdefgp"
            .chars()
            .filter(letter -> digit.lit(0, SEGMENT_OF_ROW.indexOf(letter)))
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    INode node = Symbols.node(source.owner(), Literals.GLYPH_DEFINITION__SEGMENTS).orElseThrow();
    replace(node.getOffset(), node.getEndOffset(), '"' + letters + '"');
  }

  private void frames(List<Bitmap> frames) {
    List<PictureLiteral> pictures = source.pictures();
    INode last = NodeModelUtils.getNode(pictures.get(pictures.size() - 1));
    List<Integer> keywords = frameKeywords();
    if (frames.size() > 1 && keywords.isEmpty()) {
      String indent = indentAt(source.node().getOffset());
      replace(
          last.getOffset(),
          last.getEndOffset(),
          frames.stream()
              .map(frame -> frame(frame, "\n" + indent + INDENT))
              .collect(Collectors.joining("", "{", "\n" + indent + "}")));
      return;
    }
    for (int i = 0; i < Math.min(frames.size(), pictures.size()); i++) {
      rows(ArtSource.rows(pictures.get(i)), frames.get(i).rows());
    }
    if (frames.size() < pictures.size()) {
      int keyword = keywords.get(frames.size());
      // What follows on the line must not end up in a comment that came before.
      boolean endsLine = text.content().startsWith("\n", last.getEndOffset());
      replace(endsLine ? startOfBlankBefore(keyword) : keyword, last.getEndOffset(), "");
    } else if (frames.size() > pictures.size()) {
      String lead = separatorBefore(keywords.get(keywords.size() - 1));
      replace(
          last.getEndOffset(),
          last.getEndOffset(),
          frames.stream()
              .skip(pictures.size())
              .map(frame -> frame(frame, lead))
              .collect(Collectors.joining()));
    }
  }

  private void rows(List<INode> nodes, List<String> rows) {
    INode last = nodes.get(nodes.size() - 1);
    String lead = separatorBefore(last.getOffset());
    for (int i = 0; i < Math.min(nodes.size(), rows.size()); i++) {
      INode node = nodes.get(i);
      int end = i == rows.size() - 1 ? last.getEndOffset() : node.getEndOffset();
      List<String> own = rows.subList(i, node == last ? rows.size() : i + 1);
      replace(
          node.getOffset(),
          end,
          own.stream().map(row -> "|" + row + "|").collect(Collectors.joining(lead)));
    }
  }

  /** A whole frame, after a space or after a line break and its indentation. */
  private static String frame(Bitmap frame, String lead) {
    String beforeRow = lead.startsWith("\n") ? lead + INDENT : lead;
    return frame.rows().stream()
        .map(row -> beforeRow + "|" + row + "|")
        .collect(Collectors.joining("", lead + "frame {", lead + "}"));
  }

  private List<Integer> frameKeywords() {
    List<Integer> offsets = new ArrayList<>();
    boolean inside = false;
    for (ILeafNode leaf : source.node().getLeafNodes()) {
      inside |= leaf.getText().equals("{");
      if (inside && leaf.getText().equals("frame")) {
        offsets.add(leaf.getOffset());
      }
    }
    return offsets;
  }

  /** What sets one more of a thing off as this one is: a new line, or a space. */
  private String separatorBefore(int offset) {
    return text.content().substring(startOfBlankBefore(offset), offset).contains("\n")
        ? "\n" + indentAt(offset)
        : " ";
  }

  private int startOfBlankBefore(int offset) {
    int start = offset;
    while (Character.isWhitespace(text.content().charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private String indentAt(int offset) {
    String line =
        text.content().substring(text.content().lastIndexOf('\n', offset - 1) + 1, offset);
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  private void replace(int start, int end, String replacement) {
    if (!text.content().substring(start, end).equals(replacement)) {
      edits.add(text.edit(text.range(start, end), replacement));
    }
  }
}
