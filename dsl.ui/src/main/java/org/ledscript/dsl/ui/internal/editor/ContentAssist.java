package org.ledscript.dsl.ui.internal.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScripts;

/** Fetches proposals. The Generic Editor calls this in the background. */
public final class ContentAssist implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    IDocument document = viewer.getDocument();
    Position position = Locations.position(document, offset);
    return OpenScripts.of(document)
        .flatMap(
            script ->
                script.await(
                    s ->
                        s.getTextDocumentService()
                            .completion(new CompletionParams(script.id(), position))))
        .map(answer -> answer.map(Function.identity(), CompletionList::getItems))
        .stream()
        .flatMap(List::stream)
        .sorted(
            Comparator.comparing(i -> Objects.requireNonNullElse(i.getSortText(), i.getLabel())))
        .map(item -> new ServerProposal(item, viewer, offset))
        .filter(completion -> completion.validate(document, offset, null))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation @Nullable [] computeContextInformation(
      ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
    return null;
  }

  @Override
  public char @Nullable [] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
