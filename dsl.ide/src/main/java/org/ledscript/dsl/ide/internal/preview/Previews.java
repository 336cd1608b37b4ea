package org.ledscript.dsl.ide.internal.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.InputControl;
import org.ledscript.dsl.ide.internal.protocol.Preview;
import org.ledscript.dsl.ide.internal.protocol.PreviewParams;
import org.ledscript.dsl.ide.internal.protocol.Recording;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.simulator.session.ChoiceException;
import org.ledscript.runtime.internal.simulator.session.InputSyntax;
import org.ledscript.runtime.internal.simulator.session.Playback;
import org.ledscript.runtime.internal.simulator.session.Setting;
import org.ledscript.runtime.internal.simulator.session.SettingParser;

/** Plays an animation on the simulator, for an editor's preview. */
public final class Previews {
  private static final int USUAL_MS = 30_000;
  private static final int LONGEST_MS = 600_000;

  private Previews() {}

  public static Preview of(Program program, PreviewParams wanted, CancelChecker cancel) {
    List<String> animations = program.animations().stream().map(Animation::name).toList();
    if (animations.isEmpty()) {
      return Preview.failed("The script has no animation");
    }
    String named = wanted.animation();
    int animation =
        Math.max(
            0, animations.indexOf(named != null && animations.contains(named) ? named : "main"));
    Map<String, String> values = Objects.requireNonNullElse(wanted.inputs(), Map.of());
    Playback playback = new Playback(program);
    List<InputControl> controls = new ArrayList<>();
    for (Input input : program.inputs()) {
      Optional<Setting> setting = setting(program, input, values.get(input.name()));
      setting.ifPresent(playback::set);
      controls.add(control(input, setting.map(Setting::value).orElse(InputSyntax.initial(input))));
    }
    int ms =
        Math.max(
            1, Math.min(LONGEST_MS, Objects.requireNonNullElse(wanted.durationMs(), USUAL_MS)));
    Recording recording =
        new Recorder(cancel).record(program.board(), playback.start(animation), ms);
    return new Preview(null, animations, animations.get(animation), controls, recording);
  }

  /** An edit can make a chosen value illegal. The input then has its initial value again. */
  private static Optional<Setting> setting(Program program, Input input, @Nullable String value) {
    try {
      return value == null
          ? Optional.empty()
          : Optional.of(SettingParser.of(program, input.name(), value));
    } catch (ChoiceException e) {
      return Optional.empty();
    }
  }

  private static InputControl control(Input input, Setting.Value value) {
    String name = input.name();
    String text = InputSyntax.format(input, value);
    if (input instanceof Input.Number number) {
      Range range = number.range();
      return new InputControl(
          name, "number", text, range.min(), range.max(), number.decimals(), 0, 0, 0);
    } else if (input instanceof Input.Duration duration) {
      Range range = duration.range();
      return new InputControl(name, "duration", text, range.min(), range.max(), 0, 0, 0, 0);
    } else if (input instanceof Input.Text message) {
      return new InputControl(name, "text", text, 0, 0, 0, message.maxLength(), 0, 0);
    } else if (input instanceof Input.Picture picture) {
      Bitmap size = picture.initial();
      return new InputControl(name, "image", text, 0, 0, 0, 0, size.width(), size.height());
    }
    return new InputControl(name, "flag", text, 0, 0, 0, 0, 0, 0);
  }
}
