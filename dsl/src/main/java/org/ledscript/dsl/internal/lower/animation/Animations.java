package org.ledscript.dsl.internal.lower.animation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.EffectOption;
import org.ledscript.dsl.internal.ast.LocalVariable;
import org.ledscript.dsl.internal.ast.SignalStatement;
import org.ledscript.dsl.internal.lower.expr.BuiltInFunction;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Rotation;
import org.ledscript.runtime.internal.model.program.Statement;

/** Lowers every animation, each after those that it plays. */
final class Animations {
  private Animations() {}

  static boolean hasTarget(AnimationDeclaration animation) {
    return Names.isGiven(animation, Literals.ANIMATION_DECLARATION__TARGET);
  }

  static boolean canStart(AnimationDeclaration animation) {
    return hasTarget(animation) && animation.getParameters().isEmpty();
  }

  /**
   * Empty if the board has an error. An animation that has one, or plays one that has, is empty.
   */
  static Optional<Program> lower(LoweringContext lowering, SignalPauses signalPauses) {
    Context context = lowering.context();
    PlayGraph plays = new PlayGraph(context);
    Map<String, Integer> signals = new LinkedHashMap<>();
    for (AnimationDeclaration animation : context.names().all(AnimationDeclaration.class)) {
      StatementTree.all(animation.getBody(), SignalStatement.class)
          .forEach(signal -> signals.putIfAbsent(signal.getSignal(), signals.size()));
    }
    BlockLowering blocks = new BlockLowering(lowering, plays, signals, signalPauses);
    Animation[] animations = new Animation[lowering.animations().size()];
    for (AnimationDeclaration declaration : plays.order()) {
      if (canStart(declaration)) {
        Animation animation =
            new Animation(
                declaration.getName(),
                plays.isCrowded(declaration)
                    ? List.of()
                    : body(declaration, blocks, lowering).orElse(List.of()));
        context.sources().put(animation, context.reporter().origin(declaration));
        animations[lowering.indexOf(declaration)] = animation;
      } else if (!plays.isCrowded(declaration)) {
        checkNames(declaration, context);
        if (hasTarget(declaration) && !context.names().isUsed(declaration)) {
          body(declaration, blocks, lowering);
        }
      }
    }
    InputTable inputs = lowering.inputs();
    List<Rotation> rotations = Rotations.lower(lowering);
    return lowering
        .boards()
        .board()
        .map(
            board ->
                new Program(
                    board,
                    inputs.all(),
                    List.copyOf(signals.keySet()),
                    List.of(animations),
                    inputs.variables(),
                    inputs.expiries(),
                    rotations));
  }

  private static Optional<List<Statement>> body(
      AnimationDeclaration animation, BlockLowering blocks, LoweringContext lowering) {
    return AnimationScope.on(lowering, animation, Literals.ANIMATION_DECLARATION__TARGET)
        .flatMap(scope -> blocks.animation(animation, scope));
  }

  /**
   * What can be checked with neither arguments nor a target, as in a file that is to be imported.
   */
  private static void checkNames(AnimationDeclaration animation, Context context) {
    Names names = context.names();
    for (EObject element : EcoreUtil2.eAllOfType(animation, EObject.class)) {
      if (element instanceof LocalVariable local) {
        names.declare(local);
      } else if (element instanceof Call call) {
        BuiltInFunction.of(call, context.reporter());
      } else if (element instanceof EffectOption option && option.getEffect() != null) {
        Names.local(option, option.getEffect()).ifPresent(names::use);
      }
      // A register's name is known only to the chips' family.
      if (element.eContainingFeature() != Literals.WRITE_STATEMENT__REGISTER) {
        for (EReference reference : element.eClass().getEAllReferences()) {
          if (!reference.isContainment() && Names.isGiven(element, reference)) {
            names.resolve(element, reference, EObject.class);
          }
        }
      }
    }
  }
}
