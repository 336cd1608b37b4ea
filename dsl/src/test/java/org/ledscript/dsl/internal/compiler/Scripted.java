package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.Frame;
import org.ledscript.runtime.internal.simulator.session.ChoiceException;
import org.ledscript.runtime.internal.simulator.session.Playback;
import org.ledscript.runtime.internal.simulator.session.SettingParser;

/** Compiles a script and plays its first animation on simulated chips. */
final class Scripted {
  /** Eight digits named d. */
  static final String DIGITS = "chain bus { chips MAX7219 }\ndisplay d: digits on bus\n";

  /** A matrix of 8 by 8 named m. */
  static final String MATRIX = "chain bus { chips MAX7219 }\ndisplay m: matrix on bus\n";

  private static final Map<String, String> SHAPES = new HashMap<>();

  static {
    String[] hex =
        "abcdef bc abdeg abcdg bcfg acdfg acdefg abc abcdefg abcdfg abcefg cdefg adef bcdeg adefg aefg"
            .split(" ");
    for (int digit = 0; digit < hex.length; digit++) {
      SHAPES.put(hex[digit], Integer.toHexString(digit).toUpperCase(Locale.ROOT));
    }
    SHAPES.putAll(Map.of("", "_", "g", "-", "cdeg", "o"));
  }

  private final List<Frame> frames = new ArrayList<>();
  private Playback.Outcome outcome;

  private Scripted() {}

  static Compilation compile(String script) {
    return Compiler.compile(Path.of("script.led"), script);
  }

  static Program program(String script) {
    Compilation compilation = compile(script);
    assertFalse(compilation.hasErrors(), () -> compilation.diagnostics().toString());
    return compilation.program();
  }

  /** Plays for at most 10 s. Settings are written as for {@code --set}. */
  static Scripted play(String script, String... settings) {
    return play(program(script), settings);
  }

  static Scripted play(Program program, String... settings) {
    Scripted run = new Scripted();
    try {
      Playback playback = new Playback(program).showTo(run.frames::add);
      for (String setting : settings) {
        playback.schedule(SettingParser.timed(program, setting));
      }
      run.outcome = playback.start(0).playAtMostUntil(Playback.ENDLESS_MS);
    } catch (IOException | ChoiceException e) {
      throw new AssertionError(e);
    }
    return run;
  }

  List<Frame> frames() {
    return frames;
  }

  /** Each change of the first display as "ms:digits", with _ for a dark digit, and then the end. */
  String digits() {
    return film(Scripted::read);
  }

  /** The same for the top left corner of a matrix, with / between rows. */
  String dots(int width, int height) {
    return film(
        frame ->
            frame.rows().stream()
                .limit(height)
                .map(row -> row.substring(0, width))
                .collect(Collectors.joining("/")));
  }

  String film(Function<Frame, String> view) {
    StringJoiner film = new StringJoiner(" ");
    String last = null;
    for (Frame frame : frames) {
      if (frame.displayIndex() == 0 && !view.apply(frame).equals(last)) {
        last = view.apply(frame);
        film.add(frame.ms() + ":" + last);
      }
    }
    return film.add(outcome.ended() ? "end:" + outcome.ms() : "endless").toString();
  }

  static String read(Frame frame) {
    return frame.digits().stream()
        .map(
            digit ->
                SHAPES.getOrDefault(digit.replace(".", ""), "?") + (digit.endsWith(".") ? "." : ""))
        .collect(Collectors.joining());
  }
}
