package org.ledscript.dsl.internal.lower.animation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.BlinkStatement;
import org.ledscript.dsl.internal.ast.Block;
import org.ledscript.dsl.internal.ast.Brackets;
import org.ledscript.dsl.internal.ast.ClearStatement;
import org.ledscript.dsl.internal.ast.ConstDeclaration;
import org.ledscript.dsl.internal.ast.EffectOption;
import org.ledscript.dsl.internal.ast.EveryOption;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.FadeStatement;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.LampTestStatement;
import org.ledscript.dsl.internal.ast.Option;
import org.ledscript.dsl.internal.ast.PlayStatement;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.ast.ScrollStatement;
import org.ledscript.dsl.internal.ast.ShowStatement;
import org.ledscript.dsl.internal.ast.WaitStatement;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.dsl.internal.lower.expr.Value;

/** Says, before it is lowered, whether time may pass in a statement, so that inputs may change. */
final class Pauses {
  private final PlayGraph plays;
  private final Set<String> movingImages = new HashSet<>();
  private final Map<EObject, Boolean> known = new HashMap<>();

  Pauses(LoweringContext parts, PlayGraph plays) {
    this.plays = plays;
    for (ImageDeclaration image : parts.context().names().all(ImageDeclaration.class)) {
      if (image.getFrames().size() > 1 || parts.art().delays(image).size() > 1) {
        movingImages.add(image.getName());
      }
    }
    for (ConstDeclaration alias : parts.context().names().all(ConstDeclaration.class)) {
      if (parts.context().constants().value(alias.getValue()).orElse(null)
              instanceof Value.Picture picture
          && movingImages.contains(picture.declaration().getName())) {
        movingImages.add(alias.getName());
      }
    }
    plays.order().forEach(animation -> in(animation.getBody()));
  }

  boolean in(EObject node) {
    if (node instanceof Block) {
      Boolean pauses = known.get(node);
      if (pauses == null) {
        pauses = StatementTree.children(node).stream().anyMatch(this::in);
        known.put(node, pauses);
      }
      return pauses;
    } else if (node instanceof PlayStatement play) {
      return plays.animation(play).map(animation -> known.get(animation.getBody())).orElse(true);
    } else if (node instanceof ShowStatement show) {
      return isTimed(show.getOptions())
          || show.getContent().getParts().stream().anyMatch(this::moves);
    } else if (node instanceof ClearStatement clear) {
      return isTimed(clear.getOptions());
    }
    if (node instanceof ScrollStatement
        || node instanceof BlinkStatement
        || node instanceof FadeStatement
        || node instanceof LampTestStatement
        || node instanceof WaitStatement) {
      return true;
    }
    for (EObject child : StatementTree.children(node)) {
      if (in(child)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTimed(List<Option> options) {
    return options.stream()
        .anyMatch(option -> option instanceof EffectOption || option instanceof EveryOption);
  }

  private boolean moves(Expr part) {
    return part instanceof Brackets brackets
        ? moves(brackets.getInner())
        : part instanceof Reference
            && movingImages.contains(Names.text(part, Literals.REFERENCE__VALUE));
  }
}
