package org.ledscript.dsl.ui.internal.editor;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScripts;

/** Shows the server's hover text, in the editor's font so that pictures keep their shape. */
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
    return Popup::new;
  }

  /** With no presenter, so that the text is never read as HTML. */
  private static final class Popup extends DefaultInformationControl {
    Popup(Shell parent) {
      super(parent, (IInformationPresenter) null);
    }

    @Override
    protected void createContent(Composite parent) {
      super.createContent(parent);
      for (Control child : parent.getChildren()) {
        child.setFont(JFaceResources.getTextFont());
      }
    }

    @Override
    public Point computeSizeConstraints(int widthInChars, int heightInChars) {
      return super.computeSizeConstraints(Math.max(widthInChars, 140), Math.max(heightInChars, 40));
    }
  }
}
