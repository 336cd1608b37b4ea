package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.NamedDeclaration;
import org.ledscript.dsl.internal.ast.ZoneDeclaration;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.Names;

/**
 * Warns of inputs, zones, fonts and images that nothing uses. An import may offer more than is
 * used.
 */
final class Unused {
  private Unused() {}

  static List<NamedDeclaration> of(
      Resource script, Names names, Class<? extends NamedDeclaration> type) {
    return names.all(type).stream()
        .filter(declaration -> declaration.eResource() == script && !names.isUsed(declaration))
        .map(NamedDeclaration.class::cast)
        .toList();
  }

  static void report(Resource script, Context context, List<NamedDeclaration> inputs) {
    Names names = context.names();
    if (names.all(AnimationDeclaration.class).isEmpty()) {
      // A file without animations is there to be imported.
      return;
    }
    List<NamedDeclaration> unused = new ArrayList<>(inputs);
    unused.addAll(of(script, names, ZoneDeclaration.class));
    unused.addAll(of(script, names, FontDeclaration.class));
    unused.addAll(of(script, names, ImageDeclaration.class));
    for (NamedDeclaration declaration : unused) {
      String name = "'" + declaration.getName() + "'";
      context
          .reporter()
          .report(
              DiagnosticId.UNUSED,
              names.spanOfName(declaration),
              name + " is " + Names.noun(declaration) + " that nothing uses",
              "use it or remove it");
    }
  }
}
