package org.ledscript.dsl.ui.internal.editor;

import java.util.Set;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.UiThread;

/**
 * Keeps a list of proposals that opened unasked from taking the keys of someone who is just typing.
 * Enter accepts a proposal only after Content Assist or an arrow key; Tab always does.
 */
public final class ProposalKeys implements IReconciler, ICompletionListener, IExecutionListener {
  private static final Set<Integer> CHOOSING =
      Set.of(SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.PAGE_UP, SWT.PAGE_DOWN);
  private static final Set<Integer> EDITING =
      Set.of((int) SWT.CR, SWT.KEYPAD_CR, SWT.HOME, SWT.END);

  private boolean unasked;

  /** Null while no list is showing. */
  private @Nullable ICompletionProposal selected;

  @Override
  public void install(ITextViewer viewer) {
    // The viewer gets its content assistant after its reconcilers.
    UiThread.run(
        () -> {
          if (viewer instanceof SourceViewer source
              && source.getTextWidget() != null
              && source.getContentAssistantFacade() != null) {
            source.getContentAssistantFacade().addCompletionListener(this);
            watch(source.getTextWidget());
          }
        });
  }

  /** Only a filter sees a key before the list does. */
  private void watch(StyledText text) {
    Display display = text.getDisplay();
    Command assist =
        PlatformUI.getWorkbench()
            .getService(ICommandService.class)
            .getCommand(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
    Listener filter =
        key -> {
          if (key.widget == text && selected != null) {
            pressed(key);
          }
        };
    display.addFilter(ST.VerifyKey, filter);
    assist.addExecutionListener(this);
    text.addDisposeListener(
        event -> {
          display.removeFilter(ST.VerifyKey, filter);
          assist.removeExecutionListener(this);
        });
  }

  private void pressed(Event key) {
    if (CHOOSING.contains(key.keyCode)) {
      unasked = false;
    } else if (key.character == SWT.TAB && selected instanceof ServerProposal p && p.addsText()) {
      key.character = SWT.CR;
    } else if (key.character == SWT.TAB || (unasked && EDITING.contains(key.keyCode))) {
      Event escape = new Event();
      escape.character = SWT.ESC;
      key.widget.notifyListeners(ST.VerifyKey, escape);
    }
  }

  @Override
  public void assistSessionStarted(ContentAssistEvent event) {
    unasked = event.isAutoActivated;
  }

  @Override
  public void selectionChanged(@Nullable ICompletionProposal proposal, boolean smartToggle) {
    selected = proposal;
  }

  @Override
  public void assistSessionEnded(ContentAssistEvent event) {
    selected = null;
  }

  @Override
  public void preExecute(String command, ExecutionEvent event) {
    unasked = false;
  }

  @Override
  public void postExecuteSuccess(String command, @Nullable Object result) {}

  @Override
  public void postExecuteFailure(String command, ExecutionException failure) {}

  @Override
  public void notHandled(String command, NotHandledException failure) {}

  @Override
  public void uninstall() {
    // The listeners go with the widget.
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
