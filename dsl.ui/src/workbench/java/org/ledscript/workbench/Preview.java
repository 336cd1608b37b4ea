package org.ledscript.workbench;

import java.math.BigDecimal;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** The Display Preview view. */
final class Preview extends LedArea {
  Preview() {
    super(Widgets.view("org.ledscript.ui.preview", "Display Preview"), 0);
  }

  /** Types a time, and so pauses there. */
  void seek(int ms) {
    Text time = timeField();
    Ui.run(
        () -> {
          time.setText(BigDecimal.valueOf(ms, 3).toPlainString());
          time.notifyListeners(SWT.DefaultSelection, new Event());
        });
    awaitTime(ms);
  }

  void awaitTime(int ms) {
    Ui.awaitEqual(BigDecimal.valueOf(ms, 3) + " s", timeField()::getText);
  }

  void awaitLaterThan(int ms) {
    Ui.await(timeField()::getText, text -> Double.parseDouble(text.replace(" s", "")) * 1000 > ms);
  }

  /** Where on the screen the timeline is at a fraction of its length. */
  Point onTimeline(double fraction) {
    Canvas timeline = Ui.awaitFirst(() -> Widgets.all(timeField().getParent(), Canvas.class));
    return Ui.get(() -> timeline.toDisplay(8 + (int) (fraction * (timeline.getSize().x - 16)), 20));
  }

  private Text timeField() {
    return Ui.awaitFirst(
        () ->
            Widgets.all(view, Text.class)
                .filter(
                    text ->
                        text.isEnabled()
                            && String.valueOf(text.getToolTipText()).startsWith("The time")));
  }
}
