package org.ledscript.dsl.ui.internal.preview;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;

/** Plays the script in the active editor, or in the last one that had a script. */
public final class PreviewView extends ViewPart implements IPartListener2 {
  public static final String ID = "org.ledscript.ui.preview";

  private final Consumer<OpenScript> listener = this::checked;
  private @Nullable PreviewPanel player;
  private @Nullable IWorkbenchPart editor;

  @Override
  public void createPartControl(Composite parent) {
    player = new PreviewPanel(parent, this::setContentDescription);
    getSite().getPage().addPartListener(this);
    OpenScripts.addListener(listener);
    follow(getSite().getPage().getActiveEditor());
  }

  @Override
  public void setFocus() {
    if (player != null) {
      player.setFocus();
    }
  }

  @Override
  public void dispose() {
    OpenScripts.removeListener(listener);
    getSite().getPage().removePartListener(this);
    super.dispose();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    follow(part.getPart(false));
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    follow(part.getPart(false));
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (player != null && part.getPart(false) == editor) {
      editor = null;
      player.follow(null);
    }
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    setVisible(part, true);
  }

  @Override
  public void partHidden(IWorkbenchPartReference part) {
    setVisible(part, false);
  }

  private void setVisible(IWorkbenchPartReference part, boolean visible) {
    if (player != null && part.getPart(false) == this) {
      player.setVisible(visible);
    }
  }

  private void follow(@Nullable IWorkbenchPart part) {
    OpenScript script = OpenScripts.in(part).orElse(null);
    if (player != null && script != null && part != editor) {
      editor = part;
      player.follow(script);
    }
  }

  private void checked(OpenScript script) {
    if (editor == null) {
      // At start-up the view can be there before the editor is.
      follow(getSite().getPage().getActiveEditor());
    } else if (player != null && OpenScripts.in(editor).orElse(null) == script) {
      player.follow(script);
    }
  }
}
