package org.ledscript.dsl.ui.internal.preview;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.ledscript.dsl.ide.internal.protocol.InputControl;
import org.ledscript.dsl.ui.internal.leds.DotEditor;

/** A control for each of a script's inputs, and for each item of a list. */
final class InputsPanel {
  private static final int FIELD_WIDTH = 170;
  private static final int SMALLEST_PITCH = 3;
  private static final int LARGEST_PITCH = 12;

  private final Composite panel;
  private final BiConsumer<String, String> changed;

  /** For each input, what puts a value into its control. */
  private final List<Consumer<String>> fields = new ArrayList<>();

  private List<InputControl> shown = List.of();
  private boolean updating;

  /** The listener gets an input's name, and its value as {@code --set} takes it. */
  InputsPanel(Composite parent, BiConsumer<String, String> changed) {
    this.changed = changed;
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(panel);
  }

  /** Says whether the controls are new. They stay if only values differ, as one may be in use. */
  boolean show(List<InputControl> inputs) {
    if (inputs.equals(shown)) {
      return false;
    }
    boolean anew = !shapes(inputs).equals(shapes(shown));
    shown = inputs;
    updating = true;
    if (anew) {
      Arrays.stream(panel.getChildren()).forEach(Control::dispose);
      fields.clear();
      inputs.forEach(input -> fields.add(field(input)));
    }
    for (int i = 0; i < inputs.size(); i++) {
      fields.get(i).accept(inputs.get(i).value());
    }
    updating = false;
    return anew;
  }

  private Consumer<String> field(InputControl input) {
    new Label(panel, SWT.NONE)
        .setText(input.name() + (input.kind().equals("duration") ? " (ms)" : ""));
    Consumer<String> set =
        value -> {
          if (!updating) {
            changed.accept(input.name(), value);
          }
        };
    return switch (input.kind()) {
      case "flag" -> checkBox(set);
      case "number" -> spinner(input, set);
      case "duration" -> spinner(input, value -> set.accept(value + " ms"));
      case "image" -> dots(input, set);
      default -> text(input, set);
    };
  }

  private Consumer<String> checkBox(Consumer<String> set) {
    Button box = new Button(panel, SWT.CHECK);
    box.addListener(SWT.Selection, event -> set.accept(String.valueOf(box.getSelection())));
    return value -> box.setSelection(Boolean.parseBoolean(value));
  }

  private Consumer<String> spinner(InputControl input, Consumer<String> set) {
    Spinner spinner = new Spinner(panel, SWT.BORDER);
    GridDataFactory.fillDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(spinner);
    spinner.setValues(input.min(), input.min(), input.max(), input.decimals(), 1, 10);
    spinner.addListener(
        SWT.Modify,
        event ->
            set.accept(
                BigDecimal.valueOf(spinner.getSelection(), input.decimals()).toPlainString()));
    return value -> {
      int count =
          new BigDecimal(value.replace("ms", "").strip())
              .movePointRight(input.decimals())
              .intValue();
      if (count != spinner.getSelection()) {
        spinner.setSelection(count);
      }
    };
  }

  private Consumer<String> text(InputControl input, Consumer<String> set) {
    Text text = new Text(panel, SWT.BORDER);
    GridDataFactory.fillDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(text);
    text.setTextLimit(input.maxLength());
    text.addListener(SWT.Modify, event -> set.accept(text.getText()));
    return value -> {
      if (!value.equals(text.getText())) {
        text.setText(value);
      }
    };
  }

  private Consumer<String> dots(InputControl input, Consumer<String> set) {
    DotEditor dots =
        new DotEditor(panel, input.name(), stroke -> set.accept(String.join("/", stroke.rows())));
    Consumer<String> show = value -> dots.show(List.of(value.split("/")), false);
    show.accept(input.value());
    int pitch = Math.max(SMALLEST_PITCH, Math.min(LARGEST_PITCH, FIELD_WIDTH / input.width()));
    GridDataFactory.swtDefaults().hint(dots.size(pitch)).applyTo(dots.control());
    return show;
  }

  private static List<InputControl> shapes(List<InputControl> inputs) {
    return inputs.stream()
        .map(
            i ->
                new InputControl(
                    i.name(),
                    i.kind(),
                    "",
                    i.min(),
                    i.max(),
                    i.decimals(),
                    i.maxLength(),
                    i.width(),
                    i.height()))
        .toList();
  }
}
