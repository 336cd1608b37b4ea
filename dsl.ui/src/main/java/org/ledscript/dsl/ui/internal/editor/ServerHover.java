package org.ledscript.dsl.ui.internal.editor;

import java.util.Optional;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScripts;
import org.ledscript.dsl.ui.internal.widgets.PictureText;

/** Shows the server's hover text and its pictures. */
public final class ServerHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return new Region(offset, 0);
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
    return OpenScripts.of(viewer.getDocument())
        .flatMap(
            script -> {
              Position position = Locations.position(script.document(), region.getOffset());
              return script.await(
                  s -> s.getTextDocumentService().hover(new HoverParams(script.id(), position)));
            })
        .map(hover -> hover.getContents().getRight().getValue().stripTrailing())
        .orElse(null);
  }

  @Deprecated
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new Popup(parent, false);
  }

  /** Once the mouse or F2 has gone into it, it can be resized and scrolled. */
  private static final class Popup extends AbstractInformationControl {
    private @Nullable ScrolledComposite frame;

    Popup(Shell parent, boolean entered) {
      super(parent, entered);
      create();
    }

    @Override
    protected void createContent(Composite parent) {
      frame = new ScrolledComposite(parent, isResizable() ? SWT.H_SCROLL | SWT.V_SCROLL : SWT.NONE);
      PictureText.colour(frame);
    }

    @Override
    public void setInformation(String text) {
      if (frame != null) {
        Optional.ofNullable(frame.getContent()).ifPresent(Control::dispose);
        frame.setContent(new PictureText(frame, text));
        frame.getContent().pack();
      }
    }

    @Override
    public boolean hasContents() {
      return frame != null && frame.getContent() != null;
    }

    @Override
    public Point computeSizeHint() {
      return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    }

    @Override
    public Point computeSizeConstraints(int widthInChars, int heightInChars) {
      Rectangle screen = getShell().getMonitor().getClientArea();
      return new Point(screen.width, screen.height * 2 / 3);
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
      return parent -> new Popup(parent, true);
    }
  }
}
