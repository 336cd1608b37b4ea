package org.ledscript.dsl.internal.scoping;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.Scopes;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.parse.Reporter;

/** Offers editors the declarations that a reference can name. */
public class LedscriptScopeProvider extends AbstractLedscriptScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    INode node = NodeModelUtils.getNode(context);
    if (context instanceof Reference
        && node != null
        && Locals.isRegisterName(context, NodeModelUtils.getTokenText(node))) {
      return IScope.NULLSCOPE;
    }
    List<EObject> candidates = new ArrayList<>(Locals.visibleAt(context));
    candidates.addAll(new Imports(context.eResource(), new Reporter()).declarations());
    candidates.removeIf(candidate -> !reference.getEReferenceType().isInstance(candidate));
    return Scopes.scopeFor(candidates);
  }
}
