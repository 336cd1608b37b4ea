package org.ledscript.dsl.ui.internal.editor;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;
import org.ledscript.dsl.ui.internal.client.Tokens.Token;

/** Colours the server's tokens. A type has the theme's colour of its name, if there is one. */
public final class Highlighting extends PresentationReconciler {
  private static final String COLOUR = "org.ledscript.ui.colour.";

  private final ColorRegistry colours = JFaceResources.getColorRegistry();
  private final Consumer<OpenScript> onCheck = this::checked;
  private final IPropertyChangeListener onColour = this::colourChanged;
  private @Nullable ITextViewer viewer;

  public Highlighting() {
    Painter painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer installed) {
    viewer = installed;
    super.install(installed);
    OpenScripts.addListener(onCheck);
    colours.addListener(onColour);
  }

  @Override
  public void uninstall() {
    colours.removeListener(onColour);
    OpenScripts.removeListener(onCheck);
    super.uninstall();
  }

  private void checked(OpenScript script) {
    if (viewer instanceof ITextViewerExtension2 text && viewer.getDocument() == script.document()) {
      IRegion changed = script.tokens().changed();
      text.invalidateTextPresentation(changed.getOffset(), changed.getLength());
    }
  }

  private void colourChanged(PropertyChangeEvent event) {
    if (viewer != null && event.getProperty().startsWith(COLOUR)) {
      viewer.invalidateTextPresentation();
    }
  }

  /** Repaints the lines that an edit touched. */
  private final class Painter extends DefaultDamagerRepairer {
    Painter() {
      super(new RuleBasedScanner());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion region) {
      int start = region.getOffset();
      int end = start + region.getLength();
      presentation.setDefaultStyleRange(new StyleRange(start, end - start, null, null));
      for (Token token :
          OpenScripts.of(fDocument).map(s -> s.tokens().within(start, end)).orElse(List.of())) {
        int from = Math.max(start, token.start());
        presentation.addStyleRange(
            new StyleRange(
                from,
                Math.min(end, token.end()) - from,
                colours.get(COLOUR + token.type()),
                null,
                token.type().equals("keyword") ? SWT.BOLD : SWT.NORMAL));
      }
    }
  }
}
