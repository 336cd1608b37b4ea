package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.lower.assets.FontLines;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.tests.TestCase;
import org.ledscript.runtime.internal.model.program.Program;

/**
 * What a script comes to.
 *
 * @param tests those of the script itself, not of its imports
 * @param unused warnings that count only if there is no error, which may hide a use
 */
public record Lowering(Program program, List<TestCase> tests, List<Diagnostic> unused) {
  /**
   * After an error it lacks parts, and is fit only to be checked further. Empty without a board.
   */
  public static Optional<Lowering> of(
      Resource script, Context context, FontLines lines, SignalPauses signals) {
    LoweringContext lowering = LoweringContext.of(context, lines);
    Effects.checkLists(context);
    Optional<Program> program = Animations.lower(lowering, signals);
    Unused unused = new Unused(script, context);
    List<TestCase> tests = new TestBlocks(lowering).lower(script);
    return program.map(whole -> new Lowering(whole, tests, unused.warnings()));
  }
}
