package org.ledscript.dsl.ide.internal.debug;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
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
import java.util.function.Function;
import java.util.function.Supplier;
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
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.live.LiveSession;
import org.ledscript.dsl.ide.internal.live.RewindableRun;
import org.ledscript.dsl.ide.internal.workspace.Checker;
import org.ledscript.dsl.ide.internal.workspace.Language;
import org.ledscript.dsl.ide.internal.workspace.Uris;
import org.ledscript.dsl.ide.internal.workspace.WorkspaceSnapshot;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.player.ExecutionPoint;
import org.ledscript.runtime.internal.simulator.session.ChoiceException;
import org.ledscript.runtime.internal.simulator.session.SettingParser;

/** Answers a debugger's requests. All work is done on one thread, in the order asked. */
public final class DebugAdapter implements IDebugProtocolServer {
  private static final int FRAME_MS = 30;
  private static final ThreadFactory DAEMONS =
      new ThreadFactoryBuilder().setDaemon(true).setNameFormat("ledscript-debug-%d").build();

  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(DAEMONS);
  private final CompletableFuture<Boolean> over = new CompletableFuture<>();
  private final CompletableFuture<DebugClient> client = new CompletableFuture<>();
  private final CompletableFuture<Debuggee> launched = new CompletableFuture<>();
  private @Nullable StoppedState state;
  private final Breakpoints breakpoints = new Breakpoints();
  private Runnable pending = () -> {};
  private boolean stopOnEntry;
  private boolean configured;
  private boolean started;
  private int firstLine = 1;
  private int firstColumn = 1;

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
                      adapter.startPending();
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
    return answer(
        () -> {
          firstLine = Boolean.FALSE.equals(arguments.getLinesStartAt1()) ? 0 : 1;
          firstColumn = Boolean.FALSE.equals(arguments.getColumnsStartAt1()) ? 0 : 1;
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
    return act(
        () -> {
          if (!(arguments.get("program") instanceof String program) || launched.isDone()) {
            throw refusal("A launch needs 'program', the path of a .led script, and comes once");
          }
          Path file =
              program.startsWith("file:")
                  ? Uris.toPath(program)
                  : Path.of(program).toAbsolutePath().normalize();
          LiveSession session = new LiveSession();
          session.follow(new Checker(findings -> {}).checked(WorkspaceSnapshot.EMPTY, file));
          session
              .problem()
              .ifPresent(
                  problem -> {
                    throw refusal(problem);
                  });
          if (arguments.get("animation") instanceof String animation && !animation.isEmpty()) {
            List<String> names =
                session.script().program().animations().stream().map(Animation::name).toList();
            if (!names.contains(animation)) {
              throw refusal(
                  "There is no animation '"
                      + animation
                      + "' to start; the script has "
                      + String.join(", ", names));
            }
            session.restart(animation);
          }
          boolean debugging = !Boolean.TRUE.equals(arguments.get("noDebug"));
          stopOnEntry = debugging && Boolean.TRUE.equals(arguments.get("stopOnEntry"));
          Debuggee debuggee =
              new Debuggee(
                  client.join(), session, Boolean.TRUE.equals(arguments.get("preview")), debugging);
          breakpoints.bindTo(debuggee, client.join());
          launched.complete(debuggee);
        },
        this::startIfReady);
  }

  @Override
  public CompletableFuture<SetBreakpointsResponse> setBreakpoints(
      SetBreakpointsArguments arguments) {
    return answer(
        () -> {
          SetBreakpointsResponse response = new SetBreakpointsResponse();
          response.setBreakpoints(breakpoints.set(arguments, firstLine).toArray(Breakpoint[]::new));
          return response;
        });
  }

  @Override
  public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
      SetExceptionBreakpointsArguments arguments) {
    return answer(SetExceptionBreakpointsResponse::new);
  }

  @Override
  public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments arguments) {
    return act(() -> configured = true, this::startIfReady);
  }

  /** The launch and the end of the configuration come in either order. */
  private void startIfReady() {
    if (configured && launched.isDone() && !started) {
      started = true;
      Debuggee debuggee = debuggee();
      if (stopOnEntry) {
        debuggee.hurryTo(point -> true, "entry");
      } else {
        debuggee.resume();
      }
      worker.scheduleWithFixedDelay(debuggee::keepTime, 0, FRAME_MS, TimeUnit.MILLISECONDS);
    }
  }

  @Override
  public CompletableFuture<ThreadsResponse> threads() {
    return answer(
        () -> {
          List<Thread> threads = new ArrayList<>(List.of(thread(1, "animation")));
          if (launched.isDone()) {
            RewindableRun run = debuggee().session().run().orElseThrow();
            threads.get(0).setName(run.program().animations().get(run.animation()).name());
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
    return answer(
        () -> {
          ExecutionPoint point = debuggee().threads().get(arguments.getThreadId());
          List<StackFrame> frames = point == null ? List.of() : state().stack(point);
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
    return answer(
        () -> {
          ScopesResponse response = new ScopesResponse();
          response.setScopes(state().scopes(arguments.getFrameId()).toArray(Scope[]::new));
          return response;
        });
  }

  @Override
  public CompletableFuture<VariablesResponse> variables(VariablesArguments arguments) {
    return answer(
        () -> {
          VariablesResponse response = new VariablesResponse();
          response.setVariables(
              state().variables(arguments.getVariablesReference()).toArray(Variable[]::new));
          return response;
        });
  }

  @Override
  public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments arguments) {
    return answer(
        () -> {
          if (arguments.getVariablesReference() != StoppedState.INPUTS) {
            throw refusal(
                "Only inputs can be set, as the script's ranges are proved for what it does itself");
          }
          SetVariableResponse response = new SetVariableResponse();
          response.setValue(setInput(arguments.getName(), arguments.getValue()));
          return response;
        });
  }

  /** Gives the value of a name, or sets an input: {@code alarm = true}. */
  @Override
  public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments arguments) {
    return answer(
        () -> {
          String[] sides = arguments.getExpression().split("=(?!=)", 2);
          EvaluateResponse response = new EvaluateResponse();
          response.setResult(
              sides.length == 2 && sides[0].matches("[\\w\\[\\] ]+")
                  ? setInput(sides[0].strip(), sides[1].strip())
                  : value(
                      arguments.getExpression().strip(),
                      Objects.requireNonNullElse(arguments.getFrameId(), 0)));
          return response;
        });
  }

  private String setInput(String name, String value) {
    RewindableRun run = debuggee().session().run().orElseThrow();
    try {
      run.set(SettingParser.of(run.program(), name, value.replaceFirst("(?s)^\"(.*)\"$", "$1")));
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

  @Override
  public CompletableFuture<ContinueResponse> continue_(ContinueArguments arguments) {
    return answer(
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
    return act(
        this::debuggee,
        () -> {
          Debuggee debuggee = leaveStop();
          ExecutionPoint point = debuggee.threads().get(thread);
          debuggee.hurryTo(
              point == null ? any -> true : StepGoal.from(kind, point, debuggee.session().script()),
              "step");
        });
  }

  @Override
  public CompletableFuture<Void> pause(PauseArguments arguments) {
    return act(this::debuggee, () -> debuggee().pause());
  }

  @Override
  public CompletableFuture<Void> disconnect(DisconnectArguments arguments) {
    return act(() -> {}, () -> over.complete(true));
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
      state = new StoppedState(debuggee().session(), firstLine, firstColumn);
    }
    return state;
  }

  private <T> CompletableFuture<T> answer(Supplier<T> work) {
    return answer(work, () -> {});
  }

  private CompletableFuture<Void> act(Runnable work, Runnable then) {
    return answer(
        () -> {
          work.run();
          return true;
        },
        then,
        reply -> reply.thenAccept(done -> {}));
  }

  private <T> CompletableFuture<T> answer(Supplier<T> work, Runnable then) {
    return answer(work, then, reply -> reply);
  }

  /**
   * The events that a request causes must follow its response, so {@code then} waits for that to be
   * sent.
   */
  private <T, R> CompletableFuture<R> answer(
      Supplier<T> work, Runnable then, Function<CompletableFuture<T>, CompletableFuture<R>> shape) {
    CompletableFuture<T> reply = new CompletableFuture<>();
    pending =
        () -> {
          try {
            reply.complete(work.get());
          } catch (RuntimeException e) {
            reply.completeExceptionally(e);
            return;
          }
          then.run();
        };
    return shape.apply(reply);
  }

  /**
   * Called once a request has been read and its response wired up, so that completing it sends it
   * at once.
   */
  private void startPending() {
    worker.execute(pending);
    pending = () -> {};
  }

  private static ResponseErrorException refusal(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, message, null));
  }
}
