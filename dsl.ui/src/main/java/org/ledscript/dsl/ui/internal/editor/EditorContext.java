package org.ledscript.dsl.ui.internal.editor;

import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.ledscript.dsl.ui.internal.client.OpenScripts;

/**
 * Turns on the context that holds our keys and menu items while a script's editor is active. In the
 * Generic Editor's own context they would clash with those of other languages.
 */
final class EditorContext extends Expression {
  private static boolean watching;

  static void watch() {
    if (!watching) {
      watching = true;
      PlatformUI.getWorkbench()
          .getService(IContextService.class)
          .activateContext("org.ledscript.ui.editing", new EditorContext());
    }
  }

  @Override
  public void collectExpressionInfo(ExpressionInfo info) {
    info.addVariableNameAccess(ISources.ACTIVE_PART_NAME);
  }

  @Override
  public EvaluationResult evaluate(IEvaluationContext context) {
    return EvaluationResult.valueOf(
        context.getVariable(ISources.ACTIVE_PART_NAME) instanceof IWorkbenchPart part
            && OpenScripts.in(part).isPresent());
  }
}
