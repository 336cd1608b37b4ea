package org.ledscript.dsl.ide.internal.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.preview.Panels;
import org.ledscript.dsl.ide.internal.protocol.LiveRequest;
import org.ledscript.dsl.ide.internal.protocol.LiveView;
import org.ledscript.dsl.ide.internal.protocol.PanelFrame;
import org.ledscript.dsl.ide.internal.workspace.Checked;
import org.ledscript.dsl.ide.internal.workspace.Uris;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.ExecutionPoint;
import org.ledscript.runtime.internal.player.draw.InputState;
import org.ledscript.runtime.internal.simulator.session.ChoiceException;
import org.ledscript.runtime.internal.simulator.session.InputSyntax;
import org.ledscript.runtime.internal.simulator.session.Setting;
import org.ledscript.runtime.internal.simulator.session.SettingParser;

/** One script that plays, through edits, and the views of it. One thread at a time may use it. */
public final class LiveSession {
  /** How far a step looks for its statement before it gives up. */
  public static final int MOST_INSTANTS_OF_A_STEP = 20_000;

  private static final int MOST_CHANGES_SHOWN = 200;
  private static final long LONGEST_ADVANCE_MS = 60_000;

  /** Shared, so that no revision of one session is taken for that of another. */
  private static final AtomicLong REVISIONS = new AtomicLong();

  private @Nullable Checked checked;
  private @Nullable String problem;
  private @Nullable PlayableScript script;
  private @Nullable RewindableRun current;
  private long setupRevision;
  private long historyRevision;
  private LiveView.@Nullable History history;
  private List<Object> historyKey = List.of();

  public @Nullable Checked checked() {
    return checked;
  }

  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  public Optional<RewindableRun> run() {
    return Optional.ofNullable(current);
  }

  public PlayableScript script() {
    return Objects.requireNonNull(script);
  }

  /** Takes the script as it is now. If it has errors, or compiles as before, the run goes on. */
  public void follow(Checked now) {
    if (now == checked) {
      return;
    }
    checked = now;
    problem =
        now.ifPlayable(
            program -> program.animations().isEmpty() ? "The script has no animation" : "",
            reason -> reason);
    if (problem.isEmpty()) {
      problem = null;
      script = new PlayableScript(now, Objects.requireNonNull(now.compilation().program()));
      if (current == null || !current.program().equals(script.program())) {
        restart(null);
      }
    }
  }

  /**
   * Begins at 0, with nothing played yet. Inputs keep the values that were given them, where those
   * still fit.
   */
  public void restart(@Nullable String animation) {
    Program program = script().program();
    List<String> names = program.animations().stream().map(Animation::name).toList();
    List<Setting> kept = new ArrayList<>();
    String wanted = animation;
    if (current != null) {
      Program old = current.program();
      wanted = animation != null ? animation : old.animations().get(current.animation()).name();
      InputControls.given(old, applied(current))
          .forEach(
              (name, value) -> InputControls.setting(program, name, value).ifPresent(kept::add));
    }
    current =
        new RewindableRun(
            program,
            Math.max(0, names.indexOf(wanted != null && names.contains(wanted) ? wanted : "main")),
            kept);
    setupRevision = REVISIONS.incrementAndGet();
  }

  /** Does what the request asks, on the script that was last given to {@link #follow}. */
  public LiveView answer(LiveRequest request) {
    String answer = null;
    TextEdit test = null;
    try {
      if (current != null && request.action().equals("saveTest")) {
        test = saveTest(current, Objects.requireNonNullElse(request.name(), ""));
      } else if (current != null) {
        answer = act(current, request);
      }
    } catch (ChoiceException e) {
      answer = e.getMessage();
    }
    return view(answer, test, request.setupRevision(), request.historyRevision());
  }

  private @Nullable String act(RewindableRun run, LiveRequest request) throws ChoiceException {
    String name = Objects.requireNonNullElse(request.name(), "");
    switch (request.action()) {
      case "advance" -> {
        if (request.ms() > 0 || run.stoppedAt().isEmpty()) {
          run.playOn(
              run.nowMs() + Math.min(LONGEST_ADVANCE_MS, Math.max(0, request.ms())),
              Integer.MAX_VALUE,
              point -> false);
        }
      }
      case "seek" ->
          run.seek(Math.max(0, Math.min(request.ms(), run.horizonMs() + LONGEST_ADVANCE_MS)));
      case "set" ->
          run.set(
              SettingParser.of(
                  run.program(), name, Objects.requireNonNullElse(request.value(), "")));
      case "restart" -> {
        restart(request.name());
        run().orElseThrow().seek(0);
      }
      case "step" -> {
        return runTo(run, point -> true, false, "No statement comes next, until an input changes");
      }
      case "runToLine" -> {
        Path file = Uris.toPath(name);
        int line =
            script()
                .statementLine(file, request.line() + 1)
                .orElseThrow(
                    () -> new ChoiceException("There is no statement on this line or after it"));
        return runTo(
            run,
            point -> script().startsOn(point.statement(), file, line),
            true,
            "Line " + line + " was not reached");
      }
      case "inspect" -> {
        return new ChipReadings(run).describe(request.display(), request.x(), request.y());
      }
      default -> throw new ChoiceException("There is no action '" + request.action() + "'");
    }
    return null;
  }

  private TextEdit saveTest(RewindableRun run, String title) throws ChoiceException {
    requireNoErrors();
    // A test sees whole instants.
    run.seek(run.nowMs());
    return TestWriter.edit(Objects.requireNonNull(checked), run, title);
  }

  private void requireNoErrors() throws ChoiceException {
    if (problem != null) {
      throw new ChoiceException("Fix the script's errors first");
    }
  }

  private @Nullable String runTo(
      RewindableRun run, Predicate<ExecutionPoint> goal, boolean wrap, String failure)
      throws ChoiceException {
    requireNoErrors();
    return run.search(
            wrap, MOST_INSTANTS_OF_A_STEP, point -> script().isStopPoint(point) && goal.test(point))
        ? null
        : failure;
  }

  /** The present, without the parts that the client has at these revisions. */
  public LiveView view(long knownSetup, long knownHistory) {
    return view(null, null, knownSetup, knownHistory);
  }

  private LiveView view(
      @Nullable String answer, @Nullable TextEdit test, long knownSetup, long knownHistory) {
    if (current == null) {
      return new LiveView(problem, answer, null, 0, null, 0, null, null);
    }
    Program program = current.program();
    renewHistory(current);
    LiveView.Setup setup =
        knownSetup == setupRevision
            ? null
            : new LiveView.Setup(
                program.animations().stream().map(Animation::name).toList(),
                program.animations().get(current.animation()).name(),
                Panels.of(program.board()));
    return new LiveView(
        problem,
        answer,
        test,
        setupRevision,
        setup,
        historyRevision,
        knownHistory == historyRevision ? null : history,
        now(current));
  }

  private void renewHistory(RewindableRun run) {
    List<Setting> changes = run.changes();
    List<Setting> applied = applied(run);
    List<Setting> shown =
        List.copyOf(
            changes.subList(Math.max(0, changes.size() - MOST_CHANGES_SHOWN), changes.size()));
    List<Object> key = List.of(setupRevision, applied.size(), shown, run.signals().all());
    if (!key.equals(historyKey)) {
      Program program = run.program();
      List<LiveView.Event> events = new ArrayList<>();
      shown.forEach(
          change ->
              InputControls.given(program, List.of(change))
                  .forEach(
                      (name, value) ->
                          events.add(
                              new LiveView.Event(change.ms(), "input", name + " = " + value))));
      events.addAll(signals(run));
      events.sort(Comparator.comparingLong(LiveView.Event::ms));
      history = new LiveView.History(InputControls.of(program, applied), events);
      historyKey = key;
      historyRevision = REVISIONS.incrementAndGet();
    }
  }

  /** The latest, in order of time. */
  public static List<LiveView.Event> signals(RewindableRun run) {
    return run.signals().all().stream()
        .map(
            raised ->
                new LiveView.Event(
                    raised.ms(), "signal", run.program().signals().get(raised.signal())))
        .toList();
  }

  /** The changes up to now. One that was made at a stop counts, though it may act a tick later. */
  public static List<Setting> applied(RewindableRun run) {
    long last = run.nowMs() + (run.isBetweenTicks() ? 1 : 0);
    return run.changes().stream().takeWhile(change -> change.ms() <= last).toList();
  }

  private LiveView.Now now(RewindableRun run) {
    Board board = run.program().board();
    List<PanelFrame> frames =
        IntStream.range(0, board.displays().size())
            .mapToObj(display -> Panels.frame(run.playback().chips().frame(display)))
            .toList();
    ChipReadings chips = new ChipReadings(run);
    List<LiveView.ChainLoad> chains =
        IntStream.range(0, board.chains().size())
            .mapToObj(
                chain ->
                    new LiveView.ChainLoad(
                        board.chains().get(chain).name(),
                        chips.milliamps(chain),
                        run.monitor().busPercent(chain, run.nowMs())))
            .toList();
    List<Location> running =
        Tracks.of(run).values().stream()
            .map(ExecutionPoint::statement)
            .filter(statement -> !(statement instanceof Statement.Parallel))
            .flatMap(statement -> location(statement).stream())
            .distinct()
            .toList();
    Location stoppedAt = run.stoppedAt().flatMap(point -> location(point.statement())).orElse(null);
    return new LiveView.Now(
        run.nowMs(),
        run.horizonMs(),
        !run.playback().running(),
        frames,
        running,
        stoppedAt,
        variables(run),
        chains,
        freshness(run));
  }

  private static List<LiveView.Freshness> freshness(RewindableRun run) {
    return run.program().expiries().stream()
        .map(
            expiry ->
                new LiveView.Freshness(
                    run.program().inputs().get(expiry.input()).name(),
                    expiry.ms(),
                    run.playback().evaluate(new Expression.Stale(expiry.input())) != 0))
        .toList();
  }

  private Optional<Location> location(Statement statement) {
    return problem == null ? script().location(statement) : Optional.empty();
  }

  public static List<LiveView.Variable> variables(RewindableRun run) {
    List<LiveView.Variable> shown = new ArrayList<>();
    InputState values = run.playback().variables();
    List<Input> declared = run.program().variables();
    for (int i = 0; i < declared.size(); i++) {
      Input variable = declared.get(i);
      List<String> items = new ArrayList<>();
      for (Input item : variable.items()) {
        items.add(
            InputSyntax.format(item, new Setting.Value.Number(values.number(i, items.size()))));
      }
      if (!variable.name().isEmpty()) {
        shown.add(
            new LiveView.Variable(
                variable.name(),
                variable instanceof Input.ListOf ? items.toString() : items.get(0)));
      }
    }
    return shown;
  }
}
