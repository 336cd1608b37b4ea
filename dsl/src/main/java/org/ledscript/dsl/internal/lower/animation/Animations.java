package org.ledscript.dsl.internal.lower.animation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.SignalStatement;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** Lowers every animation once, each after those that it plays. */
final class Animations {
  private Animations() {}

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
    BlockLowering blocks = new BlockLowering(plays, signals, signalPauses);
    Animation[] animations = new Animation[plays.order().size()];
    for (AnimationDeclaration declaration : plays.order()) {
      Optional<List<Statement>> body =
          AnimationScope.on(lowering, declaration, Literals.ANIMATION_DECLARATION__TARGET)
              .flatMap(scope -> blocks.animation(declaration, scope));
      Animation animation = new Animation(declaration.getName(), body.orElse(List.of()));
      context.sources().put(animation, context.reporter().origin(declaration));
      animations[lowering.indexOf(declaration)] = animation;
    }
    return lowering
        .boards()
        .board()
        .map(
            board ->
                new Program(
                    board,
                    lowering.inputs().all(),
                    List.copyOf(signals.keySet()),
                    List.of(animations)));
  }
}
