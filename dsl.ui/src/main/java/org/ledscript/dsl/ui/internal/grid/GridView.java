package org.ledscript.dsl.ui.internal.grid;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.ArtView;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;
import org.ledscript.dsl.ui.internal.client.RequestFailures;
import org.osgi.service.prefs.BackingStoreException;

/** Edits the picture that an editor's cursor was last in. */
public final class GridView extends ViewPart implements IPartListener2 {
  static final String ID = "org.ledscript.ui.grid";

  private static final String OPENS = "grid.opensByItself";

  private final Consumer<OpenScript> listener = this::checked;
  private @Nullable GridPanel panel;
  private @Nullable ArtClient client;

  static boolean opensByItself() {
    return preferences().getBoolean(OPENS, true);
  }

  @Override
  public void createPartControl(Composite parent) {
    panel = new GridPanel(parent, use -> Optional.ofNullable(client).ifPresent(use));
    IActionBars bars = getViewSite().getActionBars();
    bars.setGlobalActionHandler(
        ActionFactory.UNDO.getId(), editorAction("Undo", ITextOperationTarget.UNDO));
    bars.setGlobalActionHandler(
        ActionFactory.REDO.getId(), editorAction("Redo", ITextOperationTarget.REDO));
    Action opens =
        new Action("Open When the Cursor Enters a Picture", IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            preferences().putBoolean(OPENS, isChecked());
            try {
              preferences().flush();
            } catch (BackingStoreException e) {
              RequestFailures.log(e);
            }
          }
        };
    opens.setChecked(opensByItself());
    bars.getMenuManager().add(opens);
    getSite().getPage().addPartListener(this);
    OpenScripts.addListener(listener);
    show(null, "");
    if (getSite().getPage().getActiveEditor() instanceof ITextEditor editor) {
      OpenScripts.in(editor)
          .ifPresent(script -> CursorWatcher.ask(editor, script, art -> edit(editor, script, art)));
    }
  }

  @Override
  public void setFocus() {
    if (panel != null) {
      panel.setFocus();
    }
  }

  @Override
  public void dispose() {
    OpenScripts.removeListener(listener);
    getSite().getPage().removePartListener(this);
    panel = null;
    forget();
    super.dispose();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (client != null && part.getPart(false) == client.editor()) {
      clear();
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    // Or the grid would change a script that is out of sight.
    if (client != null && getSite().getPage().getActiveEditor() != client.editor()) {
      clear();
    }
  }

  void edit(ITextEditor editor, OpenScript script, ArtView.@Nullable Art art) {
    if (art == null || panel == null) {
      return;
    }
    if (client == null || client.editor() != editor || !client.isOn(script, art)) {
      forget();
      client = new ArtClient(editor, script, art, this::show);
    }
    client.select(art.frame());
  }

  private void checked(OpenScript script) {
    if (client != null && OpenScripts.in(client.editor()).orElse(null) != client.script()) {
      // The editor has gone on to another file, as after Save As.
      clear();
    } else if (client != null && client.script() == script) {
      client.refresh();
    }
  }

  private void clear() {
    forget();
    show(null, "");
  }

  private void forget() {
    if (client != null) {
      client.close();
      client = null;
    }
  }

  private void show(ArtView.@Nullable Art art, String problem) {
    if (panel != null) {
      panel.show(art, problem);
    }
  }

  /** The grid has no history of its own: its changes are the editor's. */
  private Action editorAction(String name, int operation) {
    return new Action(name) {
      @Override
      public void run() {
        ITextOperationTarget text =
            client == null ? null : client.editor().getAdapter(ITextOperationTarget.class);
        if (text != null && text.canDoOperation(operation)) {
          text.doOperation(operation);
        }
      }
    };
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.ledscript.ui");
  }
}
