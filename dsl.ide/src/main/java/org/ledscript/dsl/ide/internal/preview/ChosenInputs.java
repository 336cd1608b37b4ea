package org.ledscript.dsl.ide.internal.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ledscript.dsl.ide.internal.protocol.InputControl;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Expiry;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.simulator.session.ChoiceException;
import org.ledscript.runtime.internal.simulator.session.InputSyntax;
import org.ledscript.runtime.internal.simulator.session.Setting;
import org.ledscript.runtime.internal.simulator.session.SettingParser;

/**
 * The controls for a script's inputs, and the settings that they stand for. Each item of a list is
 * a control of its own, such as {@code band[3]}. An input that expires also has the flag {@code
 * stale(NAME)}: with it the input is never set, and without it it is set again in time.
 */
final class ChosenInputs {
  private final Program program;
  private final Map<String, String> chosen;
  private final List<InputControl> controls = new ArrayList<>();
  private final List<Setting> settings = new ArrayList<>();

  ChosenInputs(Program program, Map<String, String> chosen, int durationMs) {
    this.program = program;
    this.chosen = chosen;
    Map<Integer, Integer> expiries =
        program.expiries().stream().collect(Collectors.toMap(Expiry::input, Expiry::ms));
    for (int input = 0; input < program.inputs().size(); input++) {
      List<Setting> values = offer(input);
      Integer expiryMs = expiries.get(input);
      if (expiryMs == null) {
        settings.addAll(values);
      } else if (!offerStale(program.inputs().get(input))) {
        settings.addAll(values);
        // A list has one timer, so one item keeps all fresh.
        for (long ms = expiryMs; ms < durationMs; ms += expiryMs) {
          settings.add(new Setting(ms, input, 0, values.get(0).value()));
        }
      }
    }
  }

  List<InputControl> controls() {
    return controls;
  }

  List<Setting> settings() {
    return settings;
  }

  /** Adds the controls of one input, and gives their values. */
  private List<Setting> offer(int index) {
    Input input = program.inputs().get(index);
    List<Setting> values = new ArrayList<>();
    for (Input item : input.items()) {
      String name = InputSyntax.label(input, values.size());
      Setting.Value value = value(name).orElse(InputSyntax.initial(item));
      controls.add(item.accept(new Control(name, InputSyntax.format(item, value))));
      values.add(new Setting(0, index, values.size(), value));
    }
    return values;
  }

  private boolean offerStale(Input input) {
    String name = "stale(" + input.name() + ")";
    boolean stale = Boolean.parseBoolean(chosen.get(name));
    controls.add(new Input.Flag(name, false).accept(new Control(name, String.valueOf(stale))));
    return stale;
  }

  /** An edit can make a chosen value illegal. The input then has its initial value again. */
  private Optional<Setting.Value> value(String name) {
    String text = chosen.get(name);
    try {
      return text == null
          ? Optional.empty()
          : Optional.of(SettingParser.of(program, name, text).value());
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
