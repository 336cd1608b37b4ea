package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.ParallelStatement;
import org.ledscript.dsl.internal.ast.PlayStatement;
import org.ledscript.dsl.internal.ast.SetStatement;
import org.ledscript.dsl.internal.ast.StatementNode;

/** Says, before they are lowered, which variables statements can set, also through {@code play}. */
final class VariableWrites {
  private final LoweringContext lowering;
  private final PlayGraph plays;
  private final Map<EObject, BitSet> written = new HashMap<>();
  private final Map<AnimationDeclaration, BitSet> shared = new HashMap<>();

  VariableWrites(LoweringContext lowering, PlayGraph plays) {
    this.lowering = lowering;
    this.plays = plays;
    if (!lowering.inputs().variables().isEmpty()) {
      List<AnimationDeclaration> order = plays.order();
      order.forEach(animation -> collect(animation.getBody()));
      for (int i = order.size() - 1; i >= 0; i--) {
        share(order.get(i).getBody(), beside(order.get(i)));
      }
    }
  }

  /** Those that a block or statement sets. */
  BitSet in(EObject node) {
    return written.getOrDefault(node, new BitSet());
  }

  /** Those that other branches set, wherever the animation is played. */
  BitSet beside(AnimationDeclaration animation) {
    return shared.computeIfAbsent(animation, unused -> new BitSet());
  }

  /** For each branch, those that the others set. */
  List<BitSet> beside(ParallelStatement parallel) {
    List<StatementNode> branches = parallel.getBody().getStatements();
    BitSet once = new BitSet();
    BitSet twice = new BitSet();
    for (StatementNode branch : branches) {
      in(branch).stream().filter(once::get).forEach(twice::set);
      once.or(in(branch));
    }
    List<BitSet> others = new ArrayList<>();
    for (StatementNode branch : branches) {
      BitSet theirs = (BitSet) once.clone();
      theirs.andNot(in(branch));
      theirs.or(twice);
      others.add(theirs);
    }
    return others;
  }

  private BitSet collect(EObject node) {
    BitSet variables = new BitSet();
    if (node instanceof SetStatement set) {
      Assignments.variable(set, lowering).ifPresent(variables::set);
    } else if (node instanceof PlayStatement play) {
      plays.animation(play).ifPresent(animation -> variables.or(in(animation.getBody())));
    }
    StatementTree.children(node).forEach(child -> variables.or(collect(child)));
    written.put(node, variables);
    return variables;
  }

  private void share(EObject node, BitSet outer) {
    if (node instanceof PlayStatement play) {
      plays.animation(play).ifPresent(animation -> beside(animation).or(outer));
    } else if (node instanceof ParallelStatement parallel) {
      List<BitSet> others = beside(parallel);
      for (int i = 0; i < others.size(); i++) {
        others.get(i).or(outer);
        share(parallel.getBody().getStatements().get(i), others.get(i));
      }
    } else {
      StatementTree.children(node).forEach(child -> share(child, outer));
    }
  }
}
