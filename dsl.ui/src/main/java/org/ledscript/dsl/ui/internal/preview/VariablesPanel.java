package org.ledscript.dsl.ui.internal.preview;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.ledscript.dsl.ide.internal.protocol.LiveView;

/** The script's variables, with their values. */
final class VariablesPanel {
  private static final int VALUE_WIDTH = 130;

  private final Composite panel;
  private final List<Label> values = new ArrayList<>();
  private List<String> names = List.of();

  VariablesPanel(Composite parent) {
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(5, 2).applyTo(panel);
    GridDataFactory.fillDefaults().exclude(true).applyTo(panel);
  }

  /** Says whether the rows are new. */
  boolean show(List<LiveView.Variable> variables) {
    List<String> next = variables.stream().map(LiveView.Variable::name).toList();
    boolean anew = !next.equals(names);
    if (anew) {
      names = next;
      Arrays.stream(panel.getChildren()).forEach(Control::dispose);
      values.clear();
      names.forEach(this::addRow);
      GridDataFactory.fillDefaults().exclude(names.isEmpty()).applyTo(panel);
      panel.setVisible(!names.isEmpty());
    }
    for (int i = 0; i < values.size(); i++) {
      String value = variables.get(i).value();
      if (!value.equals(values.get(i).getText())) {
        values.get(i).setText(value);
        // A list can be longer than its label.
        values.get(i).setToolTipText(value);
      }
    }
    return anew;
  }

  private void addRow(String name) {
    new Label(panel, SWT.NONE).setText(name + " =");
    Label value = new Label(panel, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(VALUE_WIDTH, SWT.DEFAULT).applyTo(value);
    values.add(value);
  }
}
