package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Block;
import org.ledscript.dsl.internal.ast.ClearStatement;
import org.ledscript.dsl.internal.ast.IfStatement;
import org.ledscript.dsl.internal.ast.LetStatement;
import org.ledscript.dsl.internal.ast.LocalVariable;
import org.ledscript.dsl.internal.ast.OnStatement;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.ast.SetStatement;
import org.ledscript.dsl.internal.ast.StatementNode;
import org.ledscript.dsl.internal.ast.WaitStatement;
import org.ledscript.dsl.internal.lower.expr.Names;

/**
 * Finds whether a local can be read after time has passed. If not, a text or image input that it
 * names needs no copy in the firmware's memory. Any statement not named here counts as taking time.
 */
final class LateReads {
  private final String name;
  private boolean found;

  private LateReads(String name) {
    this.name = name;
  }

  static boolean any(LocalVariable local, List<StatementNode> readers) {
    LateReads reads = new LateReads(local.getName());
    reads.follow(readers, false);
    return reads.found;
  }

  /** Whether time may have passed after the statements. */
  private boolean follow(List<StatementNode> statements, boolean lateAtStart) {
    boolean late = lateAtStart;
    for (StatementNode statement : statements) {
      if (late) {
        found |= mentions(statement);
      } else {
        late = follow(statement);
      }
    }
    return late;
  }

  private boolean follow(StatementNode statement) {
    if (statement instanceof IfStatement || statement instanceof OnStatement) {
      boolean late = false;
      for (EObject child : StatementTree.children(statement)) {
        late |=
            child instanceof Block block
                ? follow(block.getStatements(), false)
                : follow((StatementNode) child);
      }
      return late;
    } else if (statement instanceof WaitStatement || !StatementTree.children(statement).isEmpty()) {
      found |= mentions(statement);
    }
    return !(statement instanceof LetStatement
        || statement instanceof SetStatement
        || (statement instanceof ClearStatement clear && clear.getOptions().isEmpty()));
  }

  private boolean mentions(StatementNode statement) {
    return found
        || EcoreUtil2.getAllContentsOfType(statement, Reference.class).stream()
            .anyMatch(reference -> Names.text(reference, Literals.REFERENCE__VALUE).equals(name));
  }
}
