package org.ledscript.cli.internal.live;

import java.util.List;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.session.Playback;
import org.ledscript.runtime.internal.simulator.session.Setting;

/** What to play: one animation of a program, and the inputs that the command line sets. */
public record Show(
    Program program, int animation, int seed, List<Setting> settings, SettingWarnings warnings) {
  /** A playback whose first instant is due. */
  public Playback start() {
    return new Playback(program).seed(seed).schedule(settings).start(animation);
  }
}
