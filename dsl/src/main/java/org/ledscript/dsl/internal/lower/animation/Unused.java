package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.EffectsDeclaration;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.LetStatement;
import org.ledscript.dsl.internal.ast.Named;
import org.ledscript.dsl.internal.ast.VarDeclaration;
import org.ledscript.dsl.internal.ast.ZoneDeclaration;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.Names;

/** Warns of what a script declares and nothing uses. An import may offer more than is used. */
final class Unused {
  private final Resource script;
  private final Context context;
  private final Names names;
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** Make it before the tests are lowered: what only they use is of no use to the firmware. */
  Unused(Resource script, Context context) {
    this.script = script;
    this.context = context;
    this.names = context.names();
    List.of(InputDeclaration.class, VarDeclaration.class)
        .forEach(type -> names.all(type).forEach(this::check));
    names.all(InputDeclaration.class).stream()
        .filter(input -> input.getExpiry() != null)
        .forEach(this::checkExpiry);
  }

  /** None for a file whose animations cannot be started, which is there to be imported. */
  List<Diagnostic> warnings() {
    List<AnimationDeclaration> animations = names.all(AnimationDeclaration.class);
    if (animations.stream().noneMatch(Animations::canStart)) {
      return List.of();
    }
    List.of(
            ZoneDeclaration.class,
            FontDeclaration.class,
            ImageDeclaration.class,
            EffectsDeclaration.class)
        .forEach(type -> names.all(type).forEach(this::check));
    for (AnimationDeclaration animation : animations) {
      if (!Animations.canStart(animation)) {
        check(animation);
      }
      animation.getParameters().forEach(this::check);
      StatementTree.all(animation.getBody(), LetStatement.class)
          .forEach(let -> check(let.getVariable()));
    }
    return warnings;
  }

  private void check(Named declaration) {
    if (declaration.eResource() == script && !names.isUsed(declaration)) {
      warnings.add(
          new Diagnostic(
              DiagnosticId.UNUSED,
              names.spanOfName(declaration),
              "'"
                  + declaration.getName()
                  + "' is "
                  + Names.noun(declaration)
                  + " that nothing uses",
              declaration instanceof AnimationDeclaration
                  ? "play it or remove it; only one with 'on' and without parameters can be started"
                  : "use it or remove it"));
    }
  }

  private void checkExpiry(InputDeclaration input) {
    if (input.eResource() == script && names.isUsed(input) && !names.isUsed(input.getExpiry())) {
      warnings.add(
          new Diagnostic(
              DiagnosticId.UNUSED,
              context.reporter().span(input.getExpiry()),
              "nothing asks whether '" + input.getName() + "' has expired, and it keeps its value",
              "test stale(" + input.getName() + "), or remove 'expires'"));
    }
  }
}
