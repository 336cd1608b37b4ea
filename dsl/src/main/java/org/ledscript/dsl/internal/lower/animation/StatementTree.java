package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.ast.Block;
import org.ledscript.dsl.internal.ast.StatementNode;

/** Walks the blocks and statements of a script, and stays out of their expressions. */
final class StatementTree {
  private StatementTree() {}

  /** The statements of a block, or the blocks and the {@code else if} of a statement. */
  static List<EObject> children(EObject node) {
    if (node instanceof Block block) {
      return Collections.unmodifiableList(block.getStatements());
    }
    List<EObject> children = new ArrayList<>(0);
    for (EObject child : node.eContents()) {
      if (child instanceof Block || child instanceof StatementNode) {
        children.add(child);
      }
    }
    return children;
  }

  /** At any depth, in the order written. */
  static <T extends StatementNode> List<T> all(Block block, Class<T> type) {
    List<T> found = new ArrayList<>();
    collect(block, type, found);
    return found;
  }

  private static <T> void collect(EObject node, Class<T> type, List<T> found) {
    if (type.isInstance(node)) {
      found.add(type.cast(node));
    }
    children(node).forEach(child -> collect(child, type, found));
  }
}
