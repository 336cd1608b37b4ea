package org.ledscript.dsl.ui.internal.widgets;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The server's plain text in the editor's font, with the pictures in it drawn as LEDs. */
public final class PictureText extends Composite {
  /** More than the server's widest picture of digits, which must not wrap. */
  private static final int MOST_COLUMNS = 80;

  public PictureText(Composite parent, String text) {
    super(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(this);
    colour(this);
    List<String> lines = text.lines().toList();
    Predicate<String> row = DotPicture.rowsAmong(lines);
    int start = 0;
    for (int end = 1; end <= lines.size(); end++) {
      boolean picture = row.test(lines.get(start));
      if (end == lines.size() || row.test(lines.get(end)) != picture) {
        if (picture) {
          new DotPicture(this, lines.subList(start, end));
        } else {
          addWords(String.join("\n", lines.subList(start, end)));
        }
        start = end;
      }
    }
  }

  /** Gives a control the colours of a hover, which the dark theme would replace by its type. */
  public static void colour(Control control) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
    control.setBackground(JFaceColors.getInformationViewerBackgroundColor(control.getDisplay()));
    control.setForeground(JFaceColors.getInformationViewerForegroundColor(control.getDisplay()));
  }

  private void addWords(String words) {
    if (words.isBlank()) {
      return;
    }
    StyledText text = new StyledText(this, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP);
    text.setCaret(null);
    text.setFont(JFaceResources.getTextFont());
    colour(text);
    text.setText(words.replaceFirst("^\n+", "").stripTrailing());
    GC gc = new GC(text);
    int widest = gc.textExtent("0".repeat(MOST_COLUMNS)).x;
    gc.dispose();
    if (text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > widest) {
      GridDataFactory.swtDefaults().hint(widest, SWT.DEFAULT).applyTo(text);
    }
  }
}
