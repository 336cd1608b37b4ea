package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.NamedDeclaration;
import org.ledscript.dsl.internal.ast.ZoneDeclaration;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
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

  static List<Diagnostic> warnings(Resource script, Names names, List<NamedDeclaration> inputs) {
    if (names.all(AnimationDeclaration.class).isEmpty()) {
      // A file without animations is there to be imported.
      return List.of();
    }
    List<NamedDeclaration> unused = new ArrayList<>(inputs);
    unused.addAll(of(script, names, ZoneDeclaration.class));
    unused.addAll(of(script, names, FontDeclaration.class));
    unused.addAll(of(script, names, ImageDeclaration.class));
    return unused.stream()
        .map(
            declaration ->
                new Diagnostic(
                    DiagnosticId.UNUSED,
                    names.spanOfName(declaration),
                    "'"
                        + declaration.getName()
                        + "' is "
                        + Names.noun(declaration)
                        + " that nothing uses",
                    "use it or remove it"))
        .toList();
  }
}
