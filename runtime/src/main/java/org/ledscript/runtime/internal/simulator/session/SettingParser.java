package org.ledscript.runtime.internal.simulator.session;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.player.draw.InputState;

/** Reads {@code NAME=VALUE}, and for a list {@code NAME[3]=VALUE} or {@code NAME=1,2,3}. */
public final class SettingParser {
  private static final Pattern ITEM = Pattern.compile("([^\\[]*)\\[(.*)]");

  /** What stands before the equals sign. */
  private record Place(int index, Input input, OptionalInt item) {}

  private SettingParser() {}

  /**
   * Reads {@code NAME=VALUE} or {@code NAME=VALUE@1500ms}, and refuses a value that does not fit.
   * In a text, only a last {@code @} that a duration follows gives the time.
   */
  public static List<Setting> timed(Program program, String assignment) throws ChoiceException {
    int equals = equalsSign(assignment);
    Place place = place(program, assignment.substring(0, equals));
    String value = assignment.substring(equals + 1);
    int at = value.lastIndexOf('@');
    String time = value.substring(at + 1);
    if (at < 0 || (place.input.element() instanceof Input.Text && !Durations.hasForm(time))) {
      return settings(place, 0, value, true);
    }
    return settings(place, Durations.parse(time), value.substring(0, at), true);
  }

  /**
   * One value from the start, refused if it does not fit.
   *
   * @param name as {@link InputSyntax#label} gives it
   */
  public static Setting of(Program program, String name, String value) throws ChoiceException {
    Place place = place(program, name);
    return setting(place, 0, place.item.orElse(0), value, true);
  }

  /**
   * Reads a {@code NAME=VALUE} line from a running source, such as a sensor. Spare decimals are
   * rounded, and a value that does not fit is left for the setter to clamp or cut.
   */
  public static List<Setting> live(Program program, String line) throws ChoiceException {
    int equals = equalsSign(line);
    return settings(
        place(program, line.substring(0, equals)), 0, line.substring(equals + 1), false);
  }

  private static List<Setting> settings(Place place, long ms, String text, boolean exact)
      throws ChoiceException {
    if (!(place.input instanceof Input.ListOf list) || place.item.isPresent()) {
      return List.of(setting(place, ms, place.item.orElse(0), text, exact));
    }
    String name = list.name();
    if (!(list.element() instanceof Input.Scalar)) {
      throw new ChoiceException(
          "'"
              + name
              + "' is a list whose items may hold commas; set one at a time, as in "
              + name
              + "[0]="
              + text);
    }
    String[] values = text.split(",", -1);
    if (values.length > list.items().size()) {
      throw new ChoiceException(
          "'" + name + "' takes at most " + list.items().size() + " values, not " + values.length);
    }
    List<Setting> settings = new ArrayList<>();
    for (String value : values) {
      settings.add(setting(place, ms, settings.size(), value, exact));
    }
    return settings;
  }

  private static Setting setting(Place place, long ms, int item, String text, boolean exact)
      throws ChoiceException {
    Input input = place.input.element();
    Setting.Value value =
        InputSyntax.parse(input, text, exact ? RoundingMode.UNNECESSARY : RoundingMode.HALF_UP);
    if (exact && !new Setting(0, 0, value).applyTo(new InputState(List.of(input)))) {
      throw InputSyntax.refusal(input, text, "");
    }
    return new Setting(ms, place.index, item, value);
  }

  private static int equalsSign(String assignment) throws ChoiceException {
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      throw new ChoiceException("'" + assignment + "' sets nothing; write NAME=VALUE");
    }
    return equals;
  }

  private static Place place(Program program, String text) throws ChoiceException {
    Matcher item = ITEM.matcher(text.strip());
    boolean indexed = item.matches();
    String name = indexed ? item.group(1).strip() : text.strip();
    if (!name.isEmpty()
        && program.variables().stream().anyMatch(other -> other.name().equals(name))) {
      throw new ChoiceException(
          "'" + name + "' is a var, which only the script sets; declare it as an input");
    }
    int index = NameLookup.find("input", name, program.inputs().stream().map(Input::name).toList());
    Input input = program.inputs().get(index);
    String number = indexed ? item.group(2).strip() : "";
    if (!indexed) {
      return new Place(index, input, OptionalInt.empty());
    } else if (!(input instanceof Input.ListOf)) {
      throw new ChoiceException("'" + name + "' is not a list; leave out the [" + number + "]");
    }
    int last = input.items().size() - 1;
    if (!number.matches("\\d{1,9}") || Integer.parseInt(number) > last) {
      throw new ChoiceException(
          "'" + name + "' has the items 0 to " + last + ", not '" + number + "'");
    }
    return new Place(index, input, OptionalInt.of(Integer.parseInt(number)));
  }
}
