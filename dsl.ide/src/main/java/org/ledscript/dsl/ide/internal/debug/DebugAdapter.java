package org.ledscript.dsl.ide.internal.debug;

import static org.ledscript.dsl.ide.internal.debug.RequestQueue.refusal;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.InvalidatedAreas;
import org.eclipse.lsp4j.debug.InvalidatedEventArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.Thread;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.live.RewindableRun;
import org.ledscript.dsl.ide.internal.protocol.LiveRequest;
import org.ledscript.dsl.ide.internal.protocol.LiveView;
import org.ledscript.dsl.ide.internal.workspace.Language;
import org.ledscript.runtime.internal.simulator.session.ChoiceException;
import org.ledscript.runtime.internal.simulator.session.SettingParser;

/** Answers a debugger's requests. All work is done on one thread, in the order asked. */
public final class DebugAdapter implements IDebugProtocolServer {
  private static final int FRAME_MS = 30;
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?s)\\s*(?:set\\s+)?([\\w\\[\\]]+)\\s*=(?!=)(.*)");
  private static final ThreadFactory DAEMONS =
      new ThreadFactoryBuilder().setDaemon(true).setNameFormat("ledscript-debug-%d").build();

  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(DAEMONS);
  private final RequestQueue requests = new RequestQueue(worker);
  private final CompletableFuture<Boolean> over = new CompletableFuture<>();
  private final CompletableFuture<DebugClient> client = new CompletableFuture<>();
  private final CompletableFuture<Debuggee> launched = new CompletableFuture<>();
  private @Nullable StoppedState state;
  private Numbering numbering = new Numbering(1, 1);
  private Breakpoints breakpoints = new Breakpoints(numbering);
  private boolean clientRefreshes;
  private boolean configured;
  private boolean started;

  /** Serves one client until it disconnects or its stream ends. */
  public static void serve(InputStream in, OutputStream out) {
    Language.start();
    DebugAdapter adapter = new DebugAdapter();
    ExecutorService reader = Executors.newSingleThreadExecutor(DAEMONS);
    Launcher<DebugClient> launcher =
        DebugLauncher.createLauncher(
            adapter,
            DebugClient.class,
            in,
            out,
            reader,
            consumer ->
                consumer instanceof RemoteEndpoint
                    ? message -> {
                      consumer.consume(message);
                      adapter.requests.startPending();
                    }
                    : consumer);
    adapter.client.complete(launcher.getRemoteProxy());
    launcher.startListening();
    // The one thread gets to this when the stream has ended.
    reader.execute(() -> adapter.worker.execute(() -> adapter.over.complete(true)));
    adapter.over.join();
    reader.shutdown();
    adapter.worker.shutdownNow();
  }

  @Override
  public CompletableFuture<Capabilities> initialize(InitializeRequestArguments arguments) {
    return requests.answer(
        () -> {
          numbering =
              new Numbering(
                  Boolean.FALSE.equals(arguments.getLinesStartAt1()) ? 0 : 1,
                  Boolean.FALSE.equals(arguments.getColumnsStartAt1()) ? 0 : 1);
          breakpoints = new Breakpoints(numbering);
          clientRefreshes = Boolean.TRUE.equals(arguments.getSupportsInvalidatedEvent());
          Capabilities capabilities = new Capabilities();
          capabilities.setSupportsConfigurationDoneRequest(true);
          capabilities.setSupportsSetVariable(true);
          capabilities.setSupportsEvaluateForHovers(true);
          return capabilities;
        },
        () -> client.join().initialized());
  }

  @Override
  public CompletableFuture<Void> launch(Map<String, Object> arguments) {
    return requests.act(
        () -> {
          if (launched.isDone()) {
            throw refusal("A script has been launched already");
          }
          Debuggee debuggee = new Debuggee(client.join(), Launch.of(arguments), breakpoints);
          breakpoints.bindTo(debuggee.session().script(), client.join());
          launched.complete(debuggee);
        },
        this::startIfReady);
  }

  @Override
  public CompletableFuture<SetBreakpointsResponse> setBreakpoints(
      SetBreakpointsArguments arguments) {
    return requests.answer(
        () -> {
          SetBreakpointsResponse response = new SetBreakpointsResponse();
          response.setBreakpoints(breakpoints.set(arguments).toArray(Breakpoint[]::new));
          return response;
        });
  }

  @Override
  public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
      SetExceptionBreakpointsArguments arguments) {
    return requests.answer(SetExceptionBreakpointsResponse::new);
  }

  @Override
  public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments arguments) {
    return requests.act(() -> configured = true, this::startIfReady);
  }

  /** The launch and the end of the configuration come in either order. */
  private void startIfReady() {
    if (configured && launched.isDone() && !started) {
      started = true;
      Debuggee debuggee = debuggee();
      debuggee.start();
      worker.scheduleWithFixedDelay(debuggee::keepTime, 0, FRAME_MS, TimeUnit.MILLISECONDS);
    }
  }

  @Override
  public CompletableFuture<ThreadsResponse> threads() {
    return requests.answer(
        () -> {
          List<Thread> threads = new ArrayList<>(List.of(thread(1, "animation")));
          if (launched.isDone()) {
            threads.get(0).setName(debuggee().animation());
            debuggee()
                .threads()
                .forEach(
                    (id, point) -> {
                      if (id > 1) {
                        threads.add(thread(id, branchName(point.track())));
                      }
                    });
          }
          ThreadsResponse response = new ThreadsResponse();
          response.setThreads(threads.toArray(Thread[]::new));
          return response;
        });
  }

  private static String branchName(List<Integer> track) {
    return IntStream.range(0, track.size() / 2)
        .mapToObj(level -> String.valueOf(track.get(2 * level + 1) + 1))
        .collect(Collectors.joining(".", "branch ", ""));
  }

  private static Thread thread(int id, String name) {
    Thread thread = new Thread();
    thread.setId(id);
    thread.setName(name);
    return thread;
  }

  @Override
  public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments arguments) {
    return requests.answer(
        () -> {
          List<StackFrame> frames = state().stack(arguments.getThreadId());
          int levels = Objects.requireNonNullElse(arguments.getLevels(), 0);
          StackTraceResponse response = new StackTraceResponse();
          response.setStackFrames(
              frames.stream()
                  .skip(Math.max(0, Objects.requireNonNullElse(arguments.getStartFrame(), 0)))
                  .limit(levels > 0 ? levels : frames.size())
                  .toArray(StackFrame[]::new));
          response.setTotalFrames(frames.size());
          return response;
        });
  }

  @Override
  public CompletableFuture<ScopesResponse> scopes(ScopesArguments arguments) {
    return requests.answer(
        () -> {
          ScopesResponse response = new ScopesResponse();
          response.setScopes(state().scopes(arguments.getFrameId()).toArray(Scope[]::new));
          return response;
        });
  }

  @Override
  public CompletableFuture<VariablesResponse> variables(VariablesArguments arguments) {
    return requests.answer(
        () -> {
          VariablesResponse response = new VariablesResponse();
          response.setVariables(
              state().variables(arguments.getVariablesReference()).toArray(Variable[]::new));
          return response;
        });
  }

  @Override
  public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments arguments) {
    return requests.answer(
        () -> {
          if (!state().holdsInputs(arguments.getVariablesReference())) {
            throw refusal("Only inputs can be set; variables belong to the script");
          }
          SetVariableResponse response = new SetVariableResponse();
          response.setValue(setInput(arguments.getName(), arguments.getValue()));
          return response;
        });
  }

  /** Gives the value of a name, or sets an input: {@code alarm = true}. */
  @Override
  public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments arguments) {
    Matcher assignment = ASSIGNMENT.matcher(arguments.getExpression());
    // A watch is evaluated again and again, and must change nothing.
    boolean sets =
        assignment.matches()
            && !"watch".equals(arguments.getContext())
            && !"hover".equals(arguments.getContext());
    return requests.answer(
        () -> {
          EvaluateResponse response = new EvaluateResponse();
          response.setResult(
              sets
                  ? setInput(assignment.group(1), assignment.group(2).strip())
                  : value(
                      arguments.getExpression().strip(),
                      Objects.requireNonNullElse(arguments.getFrameId(), 0)));
          return response;
        },
        sets ? this::refreshVariables : () -> {});
  }

  private void refreshVariables() {
    if (clientRefreshes && !debuggee().isRunning()) {
      InvalidatedEventArguments event = new InvalidatedEventArguments();
      event.setAreas(new String[] {InvalidatedAreas.VARIABLES});
      client.join().invalidated(event);
    }
  }

  private String setInput(String name, String value) {
    RewindableRun run = debuggee().run();
    try {
      run.setWithoutPlaying(
          SettingParser.of(run.program(), name, value.replaceFirst("(?s)^\"(.*)\"$", "$1")));
    } catch (ChoiceException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
    debuggee().show();
    return value(name, 0);
  }

  private String value(String name, int frame) {
    return state()
        .named(name, frame)
        .orElseThrow(
            () ->
                refusal(
                    "Write the name of a local, variable or input, or set an input as in alarm = true"))
        .getValue();
  }

  /** Tells a preview about the LED that was clicked. */
  @JsonRequest("ledscript/inspect")
  public CompletableFuture<LiveView> inspect(LiveRequest request) {
    return requests.answer(
        () -> {
          if (!"inspect".equals(request.action())) {
            throw refusal("The debugger runs the script; a preview can only inspect it");
          }
          return debuggee().session().answer(request);
        });
  }

  @Override
  public CompletableFuture<ContinueResponse> continue_(ContinueArguments arguments) {
    return requests.answer(
        () -> {
          leaveStop().resume();
          ContinueResponse response = new ContinueResponse();
          response.setAllThreadsContinued(true);
          return response;
        });
  }

  @Override
  public CompletableFuture<Void> next(NextArguments arguments) {
    return step(StepGoal.Kind.OVER, arguments.getThreadId());
  }

  @Override
  public CompletableFuture<Void> stepIn(StepInArguments arguments) {
    return step(StepGoal.Kind.INTO, arguments.getThreadId());
  }

  @Override
  public CompletableFuture<Void> stepOut(StepOutArguments arguments) {
    return step(StepGoal.Kind.OUT, arguments.getThreadId());
  }

  private CompletableFuture<Void> step(StepGoal.Kind kind, int thread) {
    return requests.act(this::debuggee, () -> leaveStop().step(kind, thread));
  }

  @Override
  public CompletableFuture<Void> pause(PauseArguments arguments) {
    return requests.act(this::debuggee, () -> debuggee().pause());
  }

  @Override
  public CompletableFuture<Void> disconnect(DisconnectArguments arguments) {
    return requests.act(() -> {}, () -> over.complete(true));
  }

  private Debuggee debuggee() {
    if (!launched.isDone()) {
      throw refusal("No script has been launched");
    }
    return launched.join();
  }

  private Debuggee leaveStop() {
    state = null;
    return debuggee();
  }

  private StoppedState state() {
    if (state == null) {
      state = new StoppedState(debuggee(), numbering);
    }
    return state;
  }
}
