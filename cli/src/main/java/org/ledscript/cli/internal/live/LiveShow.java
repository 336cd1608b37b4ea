package org.ledscript.cli.internal.live;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ledscript.cli.internal.console.CtrlC;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.diagnostics.print.Visible;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.session.ChoiceException;
import org.ledscript.runtime.internal.simulator.session.InputSyntax;
import org.ledscript.runtime.internal.simulator.session.Playback;
import org.ledscript.runtime.internal.simulator.session.Setting;
import org.ledscript.runtime.internal.simulator.session.SettingParser;

/** Plays a show by the clock. Every instant is counted from the start, so delays never add up. */
public final class LiveShow {
  /** The length of a show that only its end, or Ctrl-C, stops. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  private static final long END_OF_INPUT_MS = 500;

  private final Io io;
  private final ShowOutput output;
  private final Events events;
  private final Function<Compilation, Show> loader;

  /** The last value from stdin for each input or item, by its label, for a reload to keep. */
  private final Map<String, Setting> received = new LinkedHashMap<>();

  private Show show;
  private Playback playback;
  private long limitMs;
  private long startNanos;
  private long updatedMs;
  private boolean started;
  private boolean inputEnded;
  private boolean everSent;
  private boolean failing;

  /**
   * @param loader prints a saved script's diagnostics, and throws a {@link Failure} if it is unfit
   */
  public LiveShow(
      Io io, ShowOutput output, Events events, Show first, Function<Compilation, Show> loader) {
    this.io = io;
    this.output = output;
    this.events = events;
    this.loader = loader;
    this.show = first;
    this.playback = first.start();
  }

  /** Plays for so many milliseconds, and returns an {@link ExitCode}. */
  public int play(long ms) throws IOException {
    limitMs = ms;
    boolean finished = false;
    CtrlC ctrlC = new CtrlC();
    try {
      output.attach(show.program().board(), playback);
      while (!isOver()) {
        step();
      }
      finished = true;
    } catch (InterruptedException | InterruptedIOException e) {
      // The output has yet to write to its device.
      Thread.interrupted();
    } finally {
      try (ctrlC) {
        output.close(finished);
      }
    }
    if (finished && ms == UNLIMITED) {
      explainEnd();
    }
    return finished ? ExitCode.OK : ExitCode.INTERRUPTED;
  }

  private void explainEnd() {
    if (playback.running()) {
      io.note("the animation waits for an input, and stdin has ended");
      return;
    }
    checkScheduled(UNLIMITED, io::warning);
    if (!inputEnded && !io.terminal().onIn() && received.isEmpty()) {
      show.warnings().endedEarly().filter(unused -> !isInputEmpty()).ifPresent(io::warning);
    }
  }

  /** A short show can be over before the thread that reads stdin has seen its end. */
  private boolean isInputEmpty() {
    try {
      return events.await(TimeUnit.MILLISECONDS.toNanos(END_OF_INPUT_MS)).stream()
          .findFirst()
          .filter(Event.EndOfInput.class::isInstance)
          .isPresent();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Looks at the values of --set that come after the last update, up to this instant. */
  private void checkScheduled(long ms, Consumer<String> warning) {
    for (Setting setting : show.settings()) {
      if (setting.ms() <= ms && (!started || setting.ms() > updatedMs)) {
        show.warnings().unread(setting, started ? playback : null).ifPresent(warning);
      }
    }
    updatedMs = ms;
  }

  private boolean isOver() {
    long due = playback.nextDueMs();
    if (limitMs != UNLIMITED) {
      return Math.min(nowMs(), due) >= limitMs;
    } else if (events.watching()) {
      return false;
    }
    boolean idle = due == Playback.IDLE;
    return playback.running() ? idle && inputEnded : idle || !output.needsRefresh();
  }

  private void step() throws IOException, InterruptedException {
    long wakeMs = Math.min(playback.nextDueMs(), limitMs);
    for (Event event : events.await(TimeUnit.MILLISECONDS.toNanos(wakeMs) - elapsedNanos())) {
      handle(event);
    }
    long due = playback.nextDueMs();
    long now = Math.min(nowMs(), limitMs - 1);
    if (due <= now) {
      update(output.wantsEveryUpdate() ? due : now);
    }
  }

  private void update(long ms) throws IOException {
    checkScheduled(ms, this::warn);
    try {
      playback.updateAt(ms);
      everSent = true;
      failing = false;
    } catch (IOException e) {
      if (!everSent || e instanceof InterruptedIOException) {
        throw e;
      } else if (!failing) {
        warn(e.getMessage() + "; trying again");
      }
      failing = true;
    }
    output.updated();
    printSignals();
    if (!started) {
      // The first update loads classes, which must not cost the show its first frames.
      started = true;
      startNanos = System.nanoTime();
    }
  }

  /** For a program that feeds stdin and waits for its cue. */
  private void printSignals() {
    List<String> signals = show.program().signals();
    for (int i = 0; i < signals.size(); i++) {
      if (playback.take(i) && !io.terminal().onOut()) {
        io.out().print("signal " + signals.get(i) + "\n");
        io.out().flush();
      }
    }
  }

  private void handle(Event event) throws IOException {
    if (event instanceof Event.Lines batch) {
      for (String line : batch.lines()) {
        take(line);
      }
    } else if (event instanceof Event.Saved saved) {
      output.printAside(() -> reload(saved.compilation()));
    } else {
      inputEnded = true;
    }
  }

  private void take(String line) throws IOException {
    if (io.terminal().onIn()) {
      output.lineTyped();
    }
    if (line.length() > LineReader.LONGEST_LINE) {
      warn("a line of more than " + LineReader.LONGEST_LINE + " characters was ignored");
    } else if (!line.isBlank()) {
      set(line);
    }
  }

  private void set(String line) throws IOException {
    try {
      boolean fitted = true;
      List<Setting> settings = SettingParser.live(show.program(), line);
      Input input = show.program().inputs().get(settings.get(0).input());
      // Moves the clock on, and plays nothing.
      playback.playUntil(Math.min(nowMs(), playback.nextDueMs()));
      for (Setting setting : settings) {
        received.put(InputSyntax.label(input, setting.item()), setting);
        show.warnings().boxes(setting).ifPresent(this::warn);
        show.warnings().unread(setting, started ? playback : null).ifPresent(this::warn);
        fitted &= playback.set(setting);
      }
      if (!fitted) {
        warn("'" + line + "' was clamped or cut: " + InputSyntax.expectation(input));
      }
    } catch (ChoiceException e) {
      warn(String.valueOf(e.getMessage()));
    }
  }

  private void reload(Compilation compilation) {
    try {
      Show next = loader.apply(compilation);
      Map<String, Setting> kept = keptValues(next.program());
      Playback fresh = next.start().schedule(List.copyOf(kept.values()));
      output.attach(next.program().board(), fresh);
      received.clear();
      received.putAll(kept);
      limitMs = limitMs == UNLIMITED ? UNLIMITED : Math.max(0, limitMs - nowMs());
      show = next;
      playback = fresh;
      started = false;
      io.note("reloaded " + compilation.file().getFileName());
    } catch (Failure | IOException e) {
      if (e.getMessage() != null) {
        io.error(e.getMessage());
      }
      io.note("the last good script keeps playing");
    }
  }

  /** A value that has expired is dropped, or its silent source would seem to be back. */
  private Map<String, Setting> keptValues(Program program) {
    Map<String, Setting> kept = new LinkedHashMap<>();
    received.forEach(
        (label, old) -> {
          String value = InputSyntax.format(show.program().inputs().get(old.input()), old.value());
          try {
            if (!hasExpired(old.input())) {
              kept.put(label, SettingParser.live(program, label + "=" + value).get(0));
            }
          } catch (ChoiceException gone) {
            // The input was removed, or is now of another kind.
          }
        });
    return kept;
  }

  private boolean hasExpired(int input) {
    return started
        && show.program().expiries().stream().anyMatch(expiry -> expiry.input() == input)
        && playback.evaluate(new Expression.Stale(input)) != 0;
  }

  private void warn(String message) {
    output.printAside(() -> io.warning(Visible.text(message)));
  }

  private long nowMs() {
    return TimeUnit.NANOSECONDS.toMillis(elapsedNanos());
  }

  private long elapsedNanos() {
    return started ? System.nanoTime() - startNanos : 0;
  }
}
