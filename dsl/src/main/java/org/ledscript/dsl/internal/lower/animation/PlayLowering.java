package org.ledscript.dsl.internal.lower.animation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Parameter;
import org.ledscript.dsl.internal.ast.PlayStatement;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.PlaySites;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * Lowers animations and {@code play}. One that can be started is lowered once. Any other is
 * expanded at each {@code play}, with the types and ranges of its arguments.
 */
final class PlayLowering {
  private record Summary(boolean ends, boolean pauses) {}

  private record Use(AnimationDeclaration animation, String target) {}

  private final BlockLowering blocks;
  private final PlayGraph graph;
  private final VariableWrites writes;

  /** The animations that can be started, and were lowered whole. */
  private final Map<AnimationDeclaration, Summary> summaries = new HashMap<>();

  /** What is wrong with an animation on a target, whatever its arguments. */
  private final Map<Use, List<Diagnostic>> ownFaults = new HashMap<>();

  PlayLowering(BlockLowering blocks, PlayGraph graph, VariableWrites writes) {
    this.blocks = blocks;
    this.graph = graph;
    this.writes = writes;
  }

  /** Empty if it has an error, or plays one that has. Its parameters are not known. */
  Optional<List<Statement>> animation(AnimationDeclaration animation, AnimationScope scope) {
    int failures = blocks.failures();
    int pauses = blocks.pauses();
    Lowered body =
        blocks.block(
            animation.getBody(), scope.with(scope.flow().sharing(writes.beside(animation))));
    if (blocks.failures() > failures || !graph.isSound(animation)) {
      return Optional.empty();
    }
    summaries.put(animation, new Summary(body.after().possible(), blocks.pauses() > pauses));
    return Optional.of(body.statements());
  }

  Optional<Lowered> play(PlayStatement node, AnimationScope scope) {
    Bindings bindings = blocks.newBindings();
    AnimationScope caller = scope.with(scope.locals().binding(bindings));
    List<Optional<Value>> arguments =
        node.getArguments().stream()
            .map(argument -> scope.evaluator().value(argument, caller))
            .toList();
    AnimationDeclaration animation = graph.animation(node).orElse(null);
    if (animation == null
        || !hasEachArgument(node, animation, scope)
        || !graph.isSound(animation)) {
      return Optional.empty();
    } else if (Animations.canStart(animation)) {
      return Optional.ofNullable(summaries.get(animation))
          .map(summary -> call(node, animation, summary, scope));
    }
    AnimationScope start = scope.with(scope.locals().playing(node));
    if (Animations.hasTarget(animation)) {
      start = start.on(animation, Literals.ANIMATION_DECLARATION__TARGET).orElse(null);
    }
    if (start == null) {
      return Optional.empty();
    }
    AnimationScope named = start;
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).isPresent()) {
        named =
            bindings.name(
                animation.getParameters().get(i),
                node.getArguments().get(i),
                arguments.get(i).get(),
                animation.getBody().getStatements(),
                named);
      }
    }
    Reporter.Mark mark = scope.reporter().mark();
    Lowered body = blocks.block(animation.getBody(), named);
    blame(scope.reporter().retract(mark), node, animation, start);
    return Optional.of(
        new Lowered(List.of(bindings.around(body.statements(), node, scope)), body.after()));
  }

  private Lowered call(
      PlayStatement node, AnimationDeclaration animation, Summary summary, AnimationScope scope) {
    AnimationScope end = scope.forgetting(writes.in(node));
    Facts after = (summary.pauses ? blocks.pause(end) : end).facts();
    Statement play = new Statement.Play(scope.newId(), scope.lowering().indexOf(animation));
    return Lowered.one(play, node, scope, summary.ends ? after : Facts.IMPOSSIBLE);
  }

  private static boolean hasEachArgument(
      PlayStatement node, AnimationDeclaration animation, AnimationScope scope) {
    List<String> names = animation.getParameters().stream().map(Parameter::getName).toList();
    int given = node.getArguments().size();
    if (given != names.size()) {
      scope.refuse(
          DiagnosticId.WRONG_TYPE,
          node,
          "'"
              + animation.getName()
              + "' takes "
              + names.size()
              + (names.size() == 1 ? " argument" : " arguments")
              + ", not "
              + given,
          "write play "
              + animation.getName()
              + (names.isEmpty() ? "" : "(" + String.join(", ", names) + ")"));
    }
    return given == names.size();
  }

  /**
   * Reports a fault in the animation if it is there without arguments too, and else at the play.
   */
  private void blame(
      List<Diagnostic> faults,
      PlayStatement node,
      AnimationDeclaration animation,
      AnimationScope start) {
    if (faults.isEmpty()) {
      return;
    }
    Use use = new Use(animation, start.target().name());
    List<Diagnostic> own = ownFaults.get(use);
    if (own == null) {
      BlockLowering.Checkpoint attempt = blocks.checkpoint(start);
      blocks.block(animation.getBody(), start.with(FlowFacts.NONE));
      own = attempt.undo();
      ownFaults.put(use, own);
    }
    Reporter reporter = start.reporter();
    for (Diagnostic fault : faults) {
      Optional<Diagnostic> same =
          own.stream()
              .filter(other -> other.id() == fault.id() && other.span().equals(fault.span()))
              .findFirst();
      if (same.isPresent()) {
        reporter.report(same.get());
      } else if (fault.id() != DiagnosticId.UNREACHABLE) {
        reporter.report(PlaySites.move(fault, reporter.span(node)));
      }
    }
  }
}
