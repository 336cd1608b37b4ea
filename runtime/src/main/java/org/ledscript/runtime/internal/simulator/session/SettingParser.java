package org.ledscript.runtime.internal.simulator.session;

import java.math.RoundingMode;
import java.util.List;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.player.draw.InputState;

/** Reads {@code NAME=VALUE}. */
public final class SettingParser {
  private SettingParser() {}

  /**
   * Reads {@code NAME=VALUE} or {@code NAME=VALUE@1500ms}, and refuses a value that does not fit.
   * In a text, only a last {@code @} that a duration follows gives the time.
   */
  public static Setting timed(Program program, String assignment) throws ChoiceException {
    int equals = equalsSign(assignment);
    int input = input(program, assignment.substring(0, equals));
    String value = assignment.substring(equals + 1);
    int at = value.lastIndexOf('@');
    String time = value.substring(at + 1);
    if (at < 0 || (program.inputs().get(input) instanceof Input.Text && !Durations.hasForm(time))) {
      return exact(program, 0, input, value);
    }
    return exact(program, Durations.parse(time), input, value.substring(0, at));
  }

  /** A value from the start, refused if it does not fit. */
  public static Setting of(Program program, String name, String value) throws ChoiceException {
    return exact(program, 0, input(program, name), value);
  }

  /**
   * Reads a {@code NAME=VALUE} line from a running source, such as a sensor. Spare decimals are
   * rounded, and a value that does not fit is left for the setter to clamp or cut.
   */
  public static Setting live(Program program, String line) throws ChoiceException {
    int equals = equalsSign(line);
    int input = input(program, line.substring(0, equals));
    String text = line.substring(equals + 1);
    return new Setting(
        0, input, InputSyntax.parse(program.inputs().get(input), text, RoundingMode.HALF_UP));
  }

  private static Setting exact(Program program, long ms, int index, String text)
      throws ChoiceException {
    Input input = program.inputs().get(index);
    Setting.Value value = InputSyntax.parse(input, text, RoundingMode.UNNECESSARY);
    if (!new Setting(0, 0, value).applyTo(new InputState(List.of(input)))) {
      throw InputSyntax.refusal(input, text, "");
    }
    return new Setting(ms, index, value);
  }

  private static int equalsSign(String assignment) throws ChoiceException {
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      throw new ChoiceException("'" + assignment + "' sets nothing; write NAME=VALUE");
    }
    return equals;
  }

  private static int input(Program program, String name) throws ChoiceException {
    return NameLookup.find(
        "input", name.strip(), program.inputs().stream().map(Input::name).toList());
  }
}
