package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.NamedDeclaration;
import org.ledscript.dsl.internal.lower.assets.FontLines;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.tests.TestCase;
import org.ledscript.runtime.internal.model.program.Program;

/**
 * What a script comes to.
 *
 * @param tests those of the script itself, not of its imports
 */
public record Lowering(Program program, List<TestCase> tests) {
  /** Empty if an error has been reported. */
  public static Optional<Lowering> of(Resource script, Context context, FontLines lines) {
    LoweringContext parts = LoweringContext.of(context, lines);
    Optional<Program> program = new Animations(parts).lower();
    // An input that only a test sets is still of no use to the firmware.
    List<NamedDeclaration> unused = Unused.of(script, context.names(), InputDeclaration.class);
    List<TestCase> tests = new TestBlocks(parts).lower(script);
    if (context.reporter().errorCount() > 0) {
      return Optional.empty();
    }
    Unused.report(script, context, unused);
    return Optional.of(new Lowering(program.orElseThrow(), tests));
  }
}
