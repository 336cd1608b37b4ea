package org.ledscript.cli.internal.live;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.io.Characters;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.session.Playback;
import org.ledscript.runtime.internal.simulator.session.Setting;

/** Says, once for each cause, that a value will not show as it was given. */
public final class SettingWarnings {
  private static final String REMEDY = "to follow an input, put what shows it in a 'watch' block";

  private record Box(int input, int character) {}

  private final Program program;
  private final int animation;
  private final Set<Box> boxes = new HashSet<>();
  private final BitSet unread = new BitSet();

  public SettingWarnings(Program program, int animation) {
    this.program = program;
    this.animation = animation;
  }

  /** For the characters of a text that its input does not cover. */
  public Optional<String> boxes(Setting setting) {
    if (!(program.inputs().get(setting.input()).element() instanceof Input.Text input
        && setting.value() instanceof Setting.Value.Text text)) {
      return Optional.empty();
    }
    List<String> uncovered =
        text.text()
            .codePoints()
            .limit(input.maxLength())
            .filter(
                c ->
                    input.alphabet().indexOf(c) < 0
                        && !input.lookAlikes().containsKey(c)
                        && boxes.add(new Box(setting.input(), c)))
            .mapToObj(Characters::describe)
            .toList();
    return uncovered.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "'"
                + input.name()
                + "' shows a box for "
                + String.join(", ", uncovered)
                + "; add what it needs to the input's 'chars'");
  }

  /**
   * For a value that arrives after the last statement that reads its input.
   *
   * @param playback null before its first update
   */
  Optional<String> unread(Setting setting, @Nullable Playback playback) {
    int input = setting.input();
    if (unread.get(input)) {
      return Optional.empty();
    }
    boolean everRead = PendingReads.beforeStart(program, animation).get(input);
    if (playback == null
        ? everRead
        : PendingReads.of(program, animation, playback.active()).get(input)) {
      return Optional.empty();
    }
    unread.set(input);
    return Optional.of(
        "nothing will show this value of '"
            + name(input)
            + "': "
            + (everRead
                ? "the statements that read it have ended; " + REMEDY
                : "the animation '"
                    + program.animations().get(animation).name()
                    + "' does not read it"));
  }

  /** For an animation that is over before a source on stdin has sent anything. */
  Optional<String> endedEarly() {
    String names =
        PendingReads.beforeStart(program, animation).stream()
            .filter(input -> !unread.get(input))
            .mapToObj(input -> "'" + name(input) + "'")
            .collect(Collectors.joining(", "));
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the animation has ended, so nothing will show a value of "
                + names
                + " from stdin; "
                + REMEDY);
  }

  private String name(int input) {
    return program.inputs().get(input).name();
  }
}
