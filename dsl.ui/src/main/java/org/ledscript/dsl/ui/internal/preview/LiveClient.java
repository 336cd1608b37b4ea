package org.ledscript.dsl.ui.internal.preview;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.LiveRequest;
import org.ledscript.dsl.ide.internal.protocol.LiveView;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.RequestFailures;
import org.ledscript.dsl.ui.internal.client.UiThread;
import org.ledscript.dsl.ui.internal.leds.LedCanvas;

/**
 * A session of {@code ledscript/live}, and the clock that drives it. It has one request in flight,
 * so a slow script cannot queue up work. For the UI thread only.
 */
final class LiveClient {
  /**
   * The server's last answer, made whole with what it left out as known.
   *
   * @param message the answer to the user's last action, or nothing
   * @param settled whether the inputs' values include all that the user has set
   */
  record State(
      @Nullable String problem,
      String message,
      LiveView.Setup setup,
      LiveView.History history,
      LiveView.@Nullable Now now,
      boolean playing,
      boolean settled) {}

  /** What is asked, and what is to be done with the answer. */
  private record Command(
      String action,
      long ms,
      @Nullable String name,
      @Nullable String value,
      int line,
      LedCanvas.Pixel pixel,
      Consumer<LiveView> then) {
    Command(String action, long ms, @Nullable String name, Consumer<LiveView> then) {
      this(action, ms, name, null, 0, NO_PIXEL, then);
    }
  }

  private static final LedCanvas.Pixel NO_PIXEL = new LedCanvas.Pixel(0, 0, 0);
  private static final Consumer<LiveView> NOTHING = view -> {};
  private static final LiveView.Setup NO_SETUP = new LiveView.Setup(List.of(), "", List.of());
  private static final LiveView.History NO_HISTORY = new LiveView.History(List.of(), List.of());

  static final State IDLE =
      new State(
          null,
          "Open a Ledscript file to see its displays.",
          NO_SETUP,
          NO_HISTORY,
          null,
          false,
          true);

  private static final int PLAYING_TICK_MS = 30;
  private static final int PAUSED_TICK_MS = 250;

  /** How long the last picture of an animation stays before it repeats. */
  private static final int REST_MS = 1000;

  /** A longer gap, as when the computer slept, is not caught up with. */
  private static final int LONGEST_ADVANCE_MS = 1000;

  private final String session = UUID.randomUUID().toString();
  private final OpenScript script;
  private final Consumer<State> listener;
  private final BooleanSupplier repeats;
  private final Display display = Display.getCurrent();
  private final Runnable tick = this::tick;
  private final Deque<Command> queue = new ArrayDeque<>();
  private LiveView last = new LiveView(null, null, null, 0, null, 0, null, null);
  private LiveView.Setup setup = NO_SETUP;
  private LiveView.History history = NO_HISTORY;
  private String message = "";
  private boolean playing = true;
  private boolean visible;
  private boolean waiting;
  private boolean closed;
  private long clockMs;
  private long restedMs;

  LiveClient(OpenScript script, BooleanSupplier repeats, Consumer<State> listener) {
    this.script = script;
    this.repeats = repeats;
    this.listener = listener;
  }

  OpenScript script() {
    return script;
  }

  /** The clock stands while nobody looks. */
  void setVisible(boolean shown) {
    visible = shown;
    clockMs = wallMs();
    tick();
  }

  void togglePlaying() {
    playing = !playing;
    message = "";
    clockMs = wallMs();
    tick();
  }

  void pause() {
    if (playing) {
      togglePlaying();
    }
  }

  /** Going back replays from 0, so of the places that a drag passes only the latest is sought. */
  void seek(long ms) {
    playing = false;
    if (!queue.isEmpty() && queue.getLast().action.equals("seek")) {
      queue.removeLast();
    }
    enqueue(new Command("seek", ms, null, NOTHING));
  }

  void set(String name, String value) {
    enqueue(new Command("set", 0, name, value, 0, NO_PIXEL, NOTHING));
  }

  void restart(@Nullable String animation) {
    enqueue(new Command("restart", 0, animation, NOTHING));
  }

  void step(Consumer<LiveView> then) {
    playing = false;
    enqueue(new Command("step", 0, null, then));
  }

  void runToLine(String uri, int line, Consumer<LiveView> then) {
    playing = false;
    enqueue(new Command("runToLine", 0, uri, null, line, NO_PIXEL, then));
  }

  void inspect(LedCanvas.Pixel pixel) {
    enqueue(new Command("inspect", 0, null, null, 0, pixel, NOTHING));
  }

  void saveTest(String title, Consumer<LiveView> then) {
    enqueue(new Command("saveTest", 0, title, then));
  }

  /** Puts a message in the place of the last answer. */
  void say(String text) {
    message = text;
    publish();
  }

  void close() {
    closed = true;
    display.timerExec(-1, tick);
    request(new Command("close", 0, null, NOTHING)).exceptionally(RequestFailures::log);
  }

  private void enqueue(Command command) {
    queue.add(command);
    tick();
  }

  private void tick() {
    if (closed || waiting || (!visible && queue.isEmpty())) {
      return;
    }
    Command command = queue.isEmpty() ? nextOfTheClock() : queue.remove();
    long sentMs = wallMs();
    waiting = true;
    request(command)
        .whenComplete(
            (view, failure) -> UiThread.run(() -> answered(command, sentMs, view, failure)));
  }

  private Command nextOfTheClock() {
    long wall = wallMs();
    long elapsed = playing && last.now() != null ? Math.min(wall - clockMs, LONGEST_ADVANCE_MS) : 0;
    clockMs = wall;
    restedMs = playing && last.now() != null && last.now().ended() ? restedMs + elapsed : 0;
    if (restedMs >= REST_MS && repeats.getAsBoolean()) {
      restedMs = 0;
      return new Command("restart", 0, null, NOTHING);
    }
    return new Command("advance", elapsed, null, NOTHING);
  }

  private CompletableFuture<LiveView> request(Command command) {
    LiveRequest request =
        new LiveRequest(
            session,
            script.uri(),
            command.action,
            command.ms,
            command.name,
            command.value,
            command.line,
            command.pixel.display(),
            command.pixel.x(),
            command.pixel.y(),
            last.setupRevision(),
            last.historyRevision());
    return script.request(server -> server.live(request));
  }

  private void answered(Command command, long sentMs, LiveView view, @Nullable Throwable failure) {
    waiting = false;
    if (closed) {
      return;
    }
    if (failure != null) {
      playing = false;
      say(RequestFailures.message(failure));
    } else {
      LiveView before = last;
      take(command, view);
      boolean edited =
          command.action.equals("advance") && view.setupRevision() != before.setupRevision();
      if (edited && !playing && queue.isEmpty() && before.now() != null) {
        // An edit starts the run anew, but one who has paused wants to see that instant change.
        queue.add(new Command("seek", before.now().ms(), null, NOTHING));
      } else {
        publish();
        command.then.accept(view);
      }
    }
    long due = sentMs + (playing ? PLAYING_TICK_MS : PAUSED_TICK_MS) - wallMs();
    display.timerExec(queue.isEmpty() ? (int) Math.max(1, due) : 0, tick);
  }

  private void take(Command command, LiveView view) {
    boolean byTheClock =
        command.action.equals("advance") || (command.action.equals("restart") && playing);
    if (!byTheClock || !Objects.equals(view.problem(), last.problem())) {
      message = Objects.requireNonNullElse(view.answer(), "");
    }
    setup = view.now() == null ? NO_SETUP : Objects.requireNonNullElse(view.setup(), setup);
    history = view.now() == null ? NO_HISTORY : Objects.requireNonNullElse(view.history(), history);
    last = view;
  }

  private void publish() {
    boolean settled = queue.stream().noneMatch(command -> command.action.equals("set"));
    listener.accept(
        new State(last.problem(), message, setup, history, last.now(), playing, settled));
  }

  private static long wallMs() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }
}
