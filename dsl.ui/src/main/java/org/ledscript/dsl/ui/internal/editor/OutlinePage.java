package org.ledscript.dsl.ui.internal.editor;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;
import org.ledscript.dsl.ui.internal.widgets.DetailedLabels;

/** A script's declarations as a tree. Choosing one shows it in the editor. */
final class OutlinePage extends ContentOutlinePage {
  private final ITextEditor editor;
  private final Consumer<OpenScript> listener = this::refresh;
  private boolean refreshing;

  OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(new Symbols());
    tree.setLabelProvider(
        DetailedLabels.of(
            DocumentSymbol.class,
            DocumentSymbol::getName,
            DocumentSymbol::getDetail,
            symbol -> null));
    tree.setComparer(new ByName());
    OpenScripts.addListener(listener);
    OpenScripts.in(editor).ifPresent(this::refresh);
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!refreshing
        && event.getStructuredSelection().getFirstElement() instanceof DocumentSymbol symbol) {
      OpenScripts.in(editor)
          .map(script -> Locations.region(script.document(), symbol.getSelectionRange()))
          .ifPresent(name -> editor.selectAndReveal(name.getOffset(), name.getLength()));
    }
  }

  @Override
  public void dispose() {
    OpenScripts.removeListener(listener);
    super.dispose();
  }

  private void refresh(OpenScript script) {
    if (OpenScripts.in(editor).orElse(null) == script) {
      script.ask(
          s -> s.getTextDocumentService().documentSymbol(new DocumentSymbolParams(script.id())),
          symbols -> show(symbols.stream().map(Either::getRight).toList()));
    }
  }

  private void show(List<DocumentSymbol> symbols) {
    if (getControl().isDisposed()) {
      return;
    }
    refreshing = true;
    Object[] expanded = getTreeViewer().getExpandedElements();
    getTreeViewer().setInput(symbols);
    getTreeViewer().setExpandedElements(expanded);
    refreshing = false;
  }

  private static final class Symbols extends ArrayContentProvider implements ITreeContentProvider {
    @Override
    public Object[] getChildren(Object parent) {
      return getElements(((DocumentSymbol) parent).getChildren());
    }

    @Override
    public boolean hasChildren(Object parent) {
      return getChildren(parent).length > 0;
    }

    @Override
    public @Nullable Object getParent(Object child) {
      return null;
    }
  }

  /** Symbols move as the user types, but should stay expanded and selected. */
  private static final class ByName implements IElementComparer {
    @Override
    public boolean equals(Object a, Object b) {
      return key(a).equals(key(b));
    }

    @Override
    public int hashCode(Object element) {
      return key(element).hashCode();
    }

    private static Object key(Object element) {
      return element instanceof DocumentSymbol s ? List.of(s.getKind(), s.getName()) : element;
    }
  }
}
