package org.ledscript.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.cli.internal.live.SettingWarnings;
import org.ledscript.cli.internal.live.Show;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.session.ChoiceException;
import org.ledscript.runtime.internal.simulator.session.Durations;
import org.ledscript.runtime.internal.simulator.session.NameLookup;
import org.ledscript.runtime.internal.simulator.session.Setting;
import org.ledscript.runtime.internal.simulator.session.SettingParser;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code run}, {@code render} and {@code trace} play, and for how long. */
final class ShowOptions {
  @Parameters(index = "0", paramLabel = "FILE", description = "The script.")
  private Path file;

  @Option(
      names = "--animation",
      paramLabel = "NAME",
      description = "The animation to play. Default: main, or the only one.")
  private @Nullable String animation;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE[@TIME]",
      description =
          "Set an input, from the start or from a time such as 1500ms. A list takes band[3]=40 or band=1,2,3.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--for",
      paramLabel = "TIME",
      description = "Play up to this time, such as 10s. Default: to the end.")
  private @Nullable String length;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description =
          "Choose another sequence of random numbers, from 0 (the default) to 4294967295.")
  private @Nullable Long seed;

  Path file() {
    return file;
  }

  OptionalLong lengthMs() {
    try {
      long ms = length == null ? -1 : Durations.parse(length);
      if (ms == 0) {
        throw Failure.usage(
            "--for " + length + " plays nothing; --for 1ms plays the first instant");
      }
      return ms < 0 ? OptionalLong.empty() : OptionalLong.of(ms);
    } catch (ChoiceException e) {
      throw Failure.usage("--for: " + e.getMessage());
    }
  }

  Show show(Program program, Io io) {
    try {
      List<Setting> settings = new ArrayList<>();
      for (String assignment : assignments) {
        settings.addAll(SettingParser.timed(program, assignment));
      }
      int chosen = NameLookup.animation(program, animation);
      SettingWarnings warnings = new SettingWarnings(program, chosen);
      settings.forEach(setting -> warnings.boxes(setting).ifPresent(io::warning));
      return new Show(program, chosen, seed(program, chosen, io), settings, warnings);
    } catch (ChoiceException e) {
      throw Failure.usage(String.valueOf(e.getMessage()));
    }
  }

  private int seed(Program program, int chosen, Io io) {
    if (seed == null) {
      return 0;
    } else if (seed >>> Integer.SIZE != 0) {
      throw Failure.usage("--seed takes 0 to 4294967295, not " + seed);
    }
    if (program.find(program.animations().get(chosen).body(), Binding.Random.class).isEmpty()) {
      io.warning("--seed changes nothing, as the animation draws no random number");
    }
    return seed.intValue();
  }
}
