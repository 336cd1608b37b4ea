package org.ledscript.dsl.ui.internal.leds;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** What a canvas lacks that a native control has. */
public final class Canvases {
  private Canvases() {}

  /** It has a name for screen readers, and keeps all keys for itself but Tab and Ctrl's. */
  public static Canvas create(Composite parent, String name, int style) {
    Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | style);
    canvas
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    canvas.addListener(
        SWT.Traverse,
        event -> event.doit = event.keyCode == SWT.TAB || (event.stateMask & SWT.MOD1) != 0);
    return canvas;
  }
}
