package org.ledscript.dsl.ui.internal.testing;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;

/** Runs the tests of the selected files, folders and projects, or else of the active editor. */
public final class RunTestsHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    List<IResource> selected =
        Stream.of(HandlerUtil.getCurrentStructuredSelection(event).toArray())
            .flatMap(element -> Stream.ofNullable(Adapters.adapt(element, IResource.class)))
            .toList();
    List<String> edited =
        OpenScripts.in(HandlerUtil.getActiveEditor(event)).map(OpenScript::uri).stream().toList();
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    try {
      if (page.showView(TestsView.ID, null, IWorkbenchPage.VIEW_VISIBLE)
          instanceof TestsView view) {
        view.run(selected.isEmpty() ? edited : List.of(), selected);
      }
    } catch (PartInitException e) {
      throw new ExecutionException("The view of the tests could not be opened", e);
    }
    return null;
  }
}
