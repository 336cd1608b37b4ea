package org.ledscript.dsl.ide.internal.features.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.ledscript.dsl.ide.internal.workspace.Analysis;

/**
 * Folds blocks, lists and comments. It reads tokens alone, so a syntax error does not unfold the
 * rest.
 */
public final class Folding {
  private Folding() {}

  public static List<FoldingRange> of(Analysis analysis) {
    List<FoldingRange> folds = new ArrayList<>();
    Deque<Integer> openedOn = new ArrayDeque<>();
    FoldingRange comment = null;
    int lastCodeLine = -1;
    for (ILeafNode leaf : analysis.root().getLeafNodes()) {
      String token = leaf.getText().stripTrailing();
      int line = analysis.text().position(leaf.getTotalOffset()).getLine();
      if (token.startsWith("/*") || (token.startsWith("//") && line != lastCodeLine)) {
        if (comment == null || comment.getEndLine() < line - 1) {
          comment = new FoldingRange(line, line);
          comment.setKind(FoldingRangeKind.Comment);
          folds.add(comment);
        }
        comment.setEndLine(
            analysis.text().position(leaf.getTotalOffset() + token.length()).getLine());
      } else if (!token.isEmpty()) {
        comment = null;
        lastCodeLine = line;
        if (token.equals("{") || token.equals("[")) {
          openedOn.push(line);
        } else if ((token.equals("}") || token.equals("]")) && !openedOn.isEmpty()) {
          // The closing line stays visible, as it may go on with `else`.
          int first = openedOn.pop();
          folds.add(new FoldingRange(first, Math.max(first, line - 1)));
        }
      }
    }
    folds.removeIf(fold -> fold.getStartLine() == fold.getEndLine());
    folds.sort(Comparator.comparingInt(FoldingRange::getStartLine));
    return folds;
  }
}
