package org.ledscript.dsl.ui.internal.editor;

import java.util.Comparator;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.lsp4j.CodeAction;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;

/** Offers the fixes for the problems on the caret's line. */
public final class QuickFixProcessor implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ISourceViewer viewer = context.getSourceViewer();
    IAnnotationModel model = viewer.getAnnotationModel();
    OpenScript script = OpenScripts.of(viewer.getDocument()).orElse(null);
    if (script == null || model == null) {
      return new ICompletionProposal[0];
    }
    int line = Locations.position(script.document(), context.getOffset()).getLine();
    return Problem.onLine(viewer, line)
        .sorted(
            Comparator.comparingInt(
                p -> Math.abs(model.getPosition(p).getOffset() - context.getOffset())))
        .flatMap(problem -> problem.fixes(script).stream())
        .distinct()
        .map(action -> new Fix(script, script.version(), action))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof Problem problem && problem.isQuickFixable();
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private record Fix(OpenScript script, int version, CodeAction action) implements PlainProposal {
    @Override
    public String getDisplayString() {
      return action.getTitle();
    }

    @Override
    public void apply(IDocument document) {
      if (script.version() == version) {
        Edits.apply(action.getTitle(), script, action.getEdit());
      }
    }
  }
}
