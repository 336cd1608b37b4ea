package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ledscript.dsl.internal.analysis.flow.FlowChecks;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.SignalStatement;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** Lowers every animation once, each after those that it plays. */
final class Animations {
  private final LoweringContext parts;
  private final Context context;
  private final PlayGraph plays;
  private final Pauses pauses;
  private final Map<String, Integer> signals = new LinkedHashMap<>();

  /** A program in which an animation with an error is empty, and the animations that have none. */
  private record Draft(Optional<Program> program, List<Animation> whole) {}

  Animations(LoweringContext parts) {
    this.parts = parts;
    this.context = parts.context();
    this.plays = new PlayGraph(context);
    this.pauses = new Pauses(parts, plays);
    for (AnimationDeclaration animation : context.names().all(AnimationDeclaration.class)) {
      StatementTree.all(animation.getBody(), SignalStatement.class)
          .forEach(signal -> signals.putIfAbsent(signal.getSignal(), signals.size()));
    }
  }

  /** The program is of use only if no error has been reported. */
  Optional<Program> lower() {
    Draft draft = draft(Set.of());
    if (draft.program.isEmpty()) {
      return Optional.empty();
    }
    // Which blinks compete for a chip shows only in the whole, and few scripts have any that do.
    Set<Span> rivalBlinks = FlowChecks.check(draft.program.get(), draft.whole, context);
    return rivalBlinks.isEmpty() || context.reporter().errorCount() > 0
        ? draft.program
        : draft(rivalBlinks).program;
  }

  private Draft draft(Set<Span> softwareBlinks) {
    BlockLowering blocks =
        new BlockLowering(plays, pauses, new LeafLowering(signals, softwareBlinks));
    Animation[] animations = new Animation[plays.order().size()];
    List<Animation> whole = new ArrayList<>();
    for (AnimationDeclaration declaration : plays.order()) {
      Optional<List<Statement>> body =
          AnimationScope.on(parts, declaration, Literals.ANIMATION_DECLARATION__TARGET)
              .flatMap(scope -> blocks.animation(declaration, scope));
      Animation animation = new Animation(declaration.getName(), body.orElse(List.of()));
      context.sources().put(animation, context.reporter().origin(declaration));
      animations[parts.indexOf(declaration)] = animation;
      body.ifPresent(unused -> whole.add(animation));
    }
    return new Draft(
        parts
            .boards()
            .board()
            .map(
                board ->
                    new Program(
                        board,
                        parts.inputs().all(),
                        List.copyOf(signals.keySet()),
                        List.of(animations))),
        whole);
  }
}
