package org.ledscript.dsl.ide.internal.preview;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.ledscript.dsl.ide.internal.protocol.Preview;
import org.ledscript.dsl.ide.internal.protocol.PreviewParams;
import org.ledscript.dsl.ide.internal.protocol.Recording;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.session.Playback;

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
    int ms =
        Math.max(
            1, Math.min(LONGEST_MS, Objects.requireNonNullElse(wanted.durationMs(), USUAL_MS)));
    ChosenInputs inputs =
        new ChosenInputs(program, Objects.requireNonNullElse(wanted.inputs(), Map.of()), ms);
    Playback playback = new Playback(program).schedule(inputs.settings()).start(animation);
    Recording recording = new Recorder(cancel).record(program.board(), playback, ms);
    return new Preview(null, animations, animations.get(animation), inputs.controls(), recording);
  }
}
