package org.ledscript.dsl.ide.internal.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ledscript.dsl.ide.internal.protocol.InputControl;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.simulator.session.ChoiceException;
import org.ledscript.runtime.internal.simulator.session.InputSyntax;
import org.ledscript.runtime.internal.simulator.session.Setting;
import org.ledscript.runtime.internal.simulator.session.SettingParser;

/**
 * The controls for a script's inputs. Each item of a list is one of its own, such as {@code
 * band[3]}.
 */
public final class InputControls {
  private InputControls() {}

  /** With the values that these changes leave. */
  public static List<InputControl> of(Program program, List<Setting> changes) {
    Map<String, String> given = given(program, changes);
    List<InputControl> controls = new ArrayList<>();
    for (Input input : program.inputs()) {
      for (int i = 0; i < input.items().size(); i++) {
        Input item = input.items().get(i);
        String name = InputSyntax.label(input, i);
        controls.add(
            item.accept(
                new Control(
                    name,
                    given.getOrDefault(
                        name, InputSyntax.format(item, InputSyntax.initial(item))))));
      }
    }
    return controls;
  }

  /** The last value that the changes give each control, written as for {@code --set}. */
  static Map<String, String> given(Program program, List<Setting> changes) {
    Map<String, String> given = new LinkedHashMap<>();
    for (Setting change : changes) {
      Input input = program.inputs().get(change.input());
      given.put(
          InputSyntax.label(input, change.item()),
          InputSyntax.format(input.element(), change.value()));
    }
    return given;
  }

  /** Empty if an edit has made the value illegal, or removed its input. */
  static Optional<Setting> setting(Program program, String name, String value) {
    try {
      return Optional.of(SettingParser.of(program, name, value));
    } catch (ChoiceException e) {
      return Optional.empty();
    }
  }

  private record Control(String name, String value) implements Input.Visitor<InputControl> {
    @Override
    public InputControl number(Input.Number number) {
      return ranged("number", number.range(), number.decimals());
    }

    @Override
    public InputControl duration(Input.Duration duration) {
      return ranged("duration", duration.range(), 0);
    }

    @Override
    public InputControl flag(Input.Flag flag) {
      return new InputControl(name, "flag", value, 0, 0, 0, 0, 0, 0);
    }

    @Override
    public InputControl text(Input.Text text) {
      return new InputControl(name, "text", value, 0, 0, 0, text.maxLength(), 0, 0);
    }

    @Override
    public InputControl picture(Input.Picture picture) {
      Bitmap size = picture.initial();
      return new InputControl(name, "image", value, 0, 0, 0, 0, size.width(), size.height());
    }

    @Override
    public InputControl list(Input.ListOf list) {
      return list.element().accept(this);
    }

    private InputControl ranged(String kind, Range range, int decimals) {
      return new InputControl(name, kind, value, range.min(), range.max(), decimals, 0, 0, 0);
    }
  }
}
