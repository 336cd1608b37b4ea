package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Block;
import org.ledscript.dsl.internal.ast.LetStatement;
import org.ledscript.dsl.internal.ast.PlayStatement;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.DependencyOrder;
import org.ledscript.dsl.internal.parse.SizeLimits;

/** How animations play each other: in which order to lower them, and how deep that nests. */
final class PlayGraph {
  private static final int MOST_LOCALS = 256;

  /** Blocks inside each other, and the {@code else if}s and the locals among them. */
  private record Depth(int levels, int elseIfs, int locals) {
    Depth max(Depth other) {
      return new Depth(
          Math.max(levels, other.levels),
          Math.max(elseIfs, other.elseIfs),
          Math.max(locals, other.locals));
    }

    Depth plus(Depth other) {
      return new Depth(levels + other.levels, elseIfs + other.elseIfs, locals + other.locals);
    }
  }

  private final Context context;
  private final Map<PlayStatement, AnimationDeclaration> played = new HashMap<>();
  private final Map<AnimationDeclaration, Depth> depths = new HashMap<>();
  private final Set<AnimationDeclaration> crowded = new HashSet<>();
  private final List<AnimationDeclaration> order;

  PlayGraph(Context context) {
    this.context = context;
    order =
        DependencyOrder.of(
            context.names().all(AnimationDeclaration.class), this::edges, this::reportCycle);
    for (AnimationDeclaration animation : order) {
      Depth parameters = new Depth(0, 0, animation.getParameters().size());
      if (!hasFewLocals(animation.getBody(), parameters.locals)) {
        crowded.add(animation);
      } else {
        depth(animation.getBody(), parameters).ifPresent(depth -> depths.put(animation, depth));
      }
    }
  }

  /** Each animation after those that it plays, except those in a cycle. */
  List<AnimationDeclaration> order() {
    return order;
  }

  /** Empty after an error. */
  Optional<AnimationDeclaration> animation(PlayStatement play) {
    return Optional.ofNullable(played.get(play));
  }

  /** Whether all that it plays exists, without a cycle and within the limits. */
  boolean isSound(AnimationDeclaration animation) {
    return depths.containsKey(animation);
  }

  /** Whether it has too many locals to be looked at: each name is sought among all of them. */
  boolean isCrowded(AnimationDeclaration animation) {
    return crowded.contains(animation);
  }

  private boolean hasFewLocals(EObject node, int outer) {
    int locals = outer;
    for (EObject child : StatementTree.children(node)) {
      locals += child instanceof LetStatement ? 1 : 0;
      if (!hasFewLocals(child, locals)) {
        return false;
      }
    }
    return withinLimits(new Depth(0, 0, outer), node);
  }

  private List<DependencyOrder.Edge<AnimationDeclaration>> edges(AnimationDeclaration animation) {
    List<DependencyOrder.Edge<AnimationDeclaration>> edges = new ArrayList<>();
    for (PlayStatement play : StatementTree.all(animation.getBody(), PlayStatement.class)) {
      context
          .names()
          .resolve(play, Literals.PLAY_STATEMENT__ANIMATION, AnimationDeclaration.class)
          .ifPresent(
              target -> {
                played.put(play, target);
                edges.add(new DependencyOrder.Edge<>(play, target));
              });
    }
    return edges;
  }

  private void reportCycle(
      DependencyOrder.Edge<AnimationDeclaration> edge, List<AnimationDeclaration> cycle) {
    context
        .reporter()
        .report(
            DiagnosticId.RECURSION,
            edge.place(),
            "an animation plays itself: " + DependencyOrder.describe(cycle, "plays"),
            "repeat with 'forever' or 'while' instead");
  }

  private Optional<Depth> depth(EObject node, Depth outer) {
    if (node instanceof PlayStatement play) {
      return animation(play)
          .map(depths::get)
          .map(outer::plus)
          .filter(total -> withinLimits(total, play));
    }
    boolean elseIf = node.eContainingFeature() == Literals.IF_STATEMENT__ELSE_IF;
    Depth here = outer.plus(new Depth(node instanceof Block ? 1 : 0, elseIf ? 1 : 0, 0));
    Depth deepest = here;
    for (EObject child : StatementTree.children(node)) {
      here = here.plus(new Depth(0, 0, child instanceof LetStatement ? 1 : 0));
      Optional<Depth> inner = depth(child, here);
      if (inner.isEmpty()) {
        return inner;
      }
      deepest = deepest.max(inner.get());
    }
    return Optional.of(deepest);
  }

  private boolean withinLimits(Depth total, EObject place) {
    if (total.locals > MOST_LOCALS) {
      context
          .reporter()
          .report(
              DiagnosticId.LIMIT_EXCEEDED,
              place,
              "more than the limit of "
                  + MOST_LOCALS
                  + " parameters and names from 'let' exist here",
              "put some in a block of their own, such as 'repeat 1 { }'");
      return false;
    }
    boolean deep = total.levels > SizeLimits.NESTING;
    if (!deep && total.elseIfs <= SizeLimits.ELSE_IFS) {
      return true;
    }
    context
        .reporter()
        .report(
            DiagnosticId.LIMIT_EXCEEDED,
            place,
            deep
                ? "with what this plays, blocks nest deeper than the limit of "
                    + SizeLimits.NESTING
                    + " levels"
                : "with what this plays, more than the limit of "
                    + SizeLimits.ELSE_IFS
                    + " 'else if' follow each other",
            "play the animations one after another, not one from within the next");
    return false;
  }
}
