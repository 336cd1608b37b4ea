package org.ledscript.dsl.ui.internal.testing;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ledscript.dsl.ui.internal.widgets.PictureText;

/** A failure's message, over its pictures side by side. */
final class ReportPane {
  private final ScrolledComposite frame;

  ReportPane(Composite parent) {
    frame = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    PictureText.colour(frame);
    frame.addListener(SWT.Resize, event -> fit());
  }

  /** Each part of a report starts with a line that is not indented. */
  void show(String report) {
    Optional.ofNullable(frame.getContent()).ifPresent(Control::dispose);
    Composite content = new Composite(frame, SWT.NONE);
    PictureText.colour(content);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    List<String> parts = List.of(report.split("\n(?=\\S)", -1));
    new PictureText(content, parts.get(0));
    Composite pictures = new Composite(content, SWT.NONE);
    PictureText.colour(pictures);
    RowLayoutFactory.fillDefaults().spacing(0).applyTo(pictures);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(pictures);
    parts.stream().skip(1).forEach(part -> new PictureText(pictures, part));
    frame.setContent(content);
    fit();
  }

  /** Pictures that do not fit beside each other go on below. */
  private void fit() {
    if (frame.getContent() instanceof Composite content) {
      int width = frame.getClientArea().width;
      for (Control part : content.getChildren()) {
        for (Control piece : ((Composite) part).getChildren()) {
          width = Math.max(width, piece.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
        }
      }
      content.setSize(content.computeSize(width, SWT.DEFAULT));
    }
  }
}
