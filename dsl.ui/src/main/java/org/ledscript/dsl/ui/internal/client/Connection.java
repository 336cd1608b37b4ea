package org.ledscript.dsl.ui.internal.client;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.LedscriptServer;
import org.ledscript.dsl.ide.internal.server.ScriptServer;

/**
 * A language server that starts on first use. Messages go out in order on a thread of their own, so
 * no caller waits for the start or for a full pipe.
 */
public final class Connection {
  private static final int CANCEL_POLL_MS = 100;

  private final Consumer<PublishDiagnosticsParams> published;
  private final ExecutorService sender;
  private final Set<CompletableFuture<?>> unanswered = ConcurrentHashMap.newKeySet();
  private volatile boolean stopped;
  private @Nullable LedscriptServer server;
  private volatile List<String> tokenTypes = List.of();

  public Connection(String name, Consumer<PublishDiagnosticsParams> published) {
    this.published = published;
    this.sender = Executors.newSingleThreadExecutor(daemons(name));
  }

  public void send(Consumer<LedscriptServer> notification) {
    CompletableFuture.runAsync(() -> notification.accept(server()), sender)
        .exceptionally(RequestFailures::log);
  }

  public <T> CompletableFuture<T> request(Function<LedscriptServer, CompletableFuture<T>> request) {
    return expect(
        CompletableFuture.supplyAsync(() -> request.apply(server()), sender)
            .thenCompose(Function.identity()));
  }

  /** Waits for the answer, and asks again if an edit overtakes the request. */
  public <T> T await(
      Function<LedscriptServer, CompletableFuture<T>> request, IProgressMonitor monitor)
      throws CoreException {
    CompletableFuture<T> answer = request(request);
    while (!monitor.isCanceled()) {
      try {
        return answer.get(CANCEL_POLL_MS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        continue;
      } catch (ExecutionException e) {
        if (!RequestFailures.isOvertaken(e)) {
          throw new CoreException(Status.error(RequestFailures.message(e), e));
        }
        answer = request(request);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    throw new OperationCanceledException();
  }

  /** The names behind the numbers in semantic tokens, known once a request has been answered. */
  List<String> tokenTypes() {
    return tokenTypes;
  }

  private LedscriptServer server() {
    if (server == null) {
      try {
        server = start();
      } catch (IOException e) {
        throw new UncheckedIOException("The Ledscript language server could not start", e);
      }
    }
    return server;
  }

  private LedscriptServer start() throws IOException {
    Pipe toServer = Pipe.open();
    Pipe toClient = Pipe.open();
    daemons("Ledscript server").newThread(() -> serve(toServer, toClient)).start();
    Launcher<LedscriptServer> launcher =
        new Launcher.Builder<LedscriptServer>()
            .setRemoteInterface(LedscriptServer.class)
            .setLocalService(new Client(published))
            .setClassLoader(Connection.class.getClassLoader())
            .setExecutorService(Executors.newCachedThreadPool(daemons("Ledscript answers")))
            .setInput(Channels.newInputStream(toClient.source()))
            .setOutput(Channels.newOutputStream(toServer.sink()))
            .create();
    launcher.startListening();
    LedscriptServer started = launcher.getRemoteProxy();
    ServerCapabilities offered =
        expect(started.initialize(Client.introduction())).join().getCapabilities();
    tokenTypes = offered.getSemanticTokensProvider().getLegend().getTokenTypes();
    started.initialized(new InitializedParams());
    return started;
  }

  private void serve(Pipe toServer, Pipe toClient) {
    try {
      ScriptServer.serve(
          Channels.newInputStream(toServer.source()), Channels.newOutputStream(toClient.sink()));
    } catch (RuntimeException | LinkageError e) {
      RequestFailures.log(e);
    } finally {
      stopped = true;
      unanswered.forEach(Connection::abandon);
    }
  }

  /** Makes an answer fail if the server stops, or a build would hold the workspace for ever. */
  private <T> CompletableFuture<T> expect(CompletableFuture<T> answer) {
    unanswered.add(answer);
    answer.whenComplete((value, failure) -> unanswered.remove(answer));
    if (stopped) {
      abandon(answer);
    }
    return answer;
  }

  private static void abandon(CompletableFuture<?> answer) {
    answer.completeExceptionally(
        new IllegalStateException(
            "The language server has stopped; see the Error Log, and restart Eclipse"));
  }

  private static ThreadFactory daemons(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
