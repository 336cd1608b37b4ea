package org.ledscript.dsl.ide.internal.server;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.live.LiveSessions;
import org.ledscript.dsl.ide.internal.protocol.LiveRequest;
import org.ledscript.dsl.ide.internal.protocol.LiveView;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.Checked;
import org.ledscript.dsl.ide.internal.workspace.Checker;
import org.ledscript.dsl.ide.internal.workspace.Uris;
import org.ledscript.dsl.ide.internal.workspace.WorkspaceSnapshot;

/**
 * Decides when, and on which thread, scripts are checked and requests are answered. Xtext's request
 * manager runs them in order, each on the documents as they were when it came in.
 */
final class Scheduler {
  private static final int POLL_MS = 1000;
  private static final int LAST_ANSWERS_S = 5;

  /** A request about a place in a script. */
  interface Query<T> {
    @Nullable T answer(Analysis script, int offset, CancelIndicator cancel);
  }

  private final IRequestManager requests;
  private final Checker checker;

  /** For work that may be long, and that an edit must neither wait for nor cancel. */
  private final ScheduledExecutorService background =
      Executors.newSingleThreadScheduledExecutor(Session.DAEMONS);

  /** Previews keep moving while a test runs. */
  private final ExecutorService previews = Executors.newSingleThreadExecutor(Session.DAEMONS);

  private final LiveSessions sessions;
  private volatile WorkspaceSnapshot snapshot = WorkspaceSnapshot.EMPTY;

  Scheduler(IRequestManager requests, Checker checker) {
    this.requests = requests;
    this.checker = checker;
    this.sessions = new LiveSessions(checker);
    // Not every editor watches files, and none does outside its workspace.
    background.scheduleWithFixedDelay(
        this::recheckIfStale, POLL_MS, POLL_MS, TimeUnit.MILLISECONDS);
  }

  WorkspaceSnapshot snapshot() {
    return snapshot;
  }

  /** Takes the result of an edit, and cancels the queries that it has made stale. */
  void edited(WorkspaceSnapshot now) {
    snapshot = now;
    requests.runWrite(() -> now, (cancel, edited) -> refresh(edited));
  }

  /** Takes the result of opening or closing a document. */
  void reopened(WorkspaceSnapshot now) {
    snapshot = now;
    recheck();
  }

  void recheck() {
    WorkspaceSnapshot now = snapshot;
    requests.runRead(cancel -> refresh(now));
  }

  <T> CompletableFuture<T> query(TextDocumentPositionParams place, Query<T> query) {
    WorkspaceSnapshot now = snapshot;
    CompletableFuture<T> reply = new CompletableFuture<>();
    CompletableFuture<Boolean> read =
        requests.runRead(
            cancel -> {
              try {
                Analysis script =
                    checker.analysis(now, Uris.toPath(place.getTextDocument().getUri()));
                int offset = script.text().offset(place.getPosition());
                return reply.complete(
                    query.answer(script, offset, () -> cancel.isCanceled() || reply.isCancelled()));
              } catch (ResponseErrorException refusal) {
                // An answer like any other, which Xtext would log as a failure.
                return reply.completeExceptionally(refusal);
              } catch (OutOfMemoryError e) {
                return reply.completeExceptionally(
                    refusal(
                        ResponseErrorCode.RequestFailed,
                        "The script is too large for this; split it up with 'import'"));
              }
            });
    read.exceptionally(reply::completeExceptionally);
    return reply;
  }

  <T> CompletableFuture<T> job(String uri, BiFunction<Checked, CancelChecker, T> work) {
    WorkspaceSnapshot now = snapshot;
    return CompletableFutures.computeAsync(
        background, cancel -> work.apply(checker.checked(now, Uris.toPath(uri)), cancel));
  }

  /** A request about all the scripts. */
  <T> CompletableFuture<T> search(BiFunction<WorkspaceSnapshot, CancelIndicator, T> work) {
    WorkspaceSnapshot now = snapshot;
    return CompletableFutures.computeAsync(
        background, cancel -> work.apply(now, cancel::isCanceled));
  }

  CompletableFuture<LiveView> live(LiveRequest request) {
    WorkspaceSnapshot now = snapshot;
    return CompletableFuture.supplyAsync(() -> sessions.answer(now, request), previews);
  }

  /** Gives what has been asked a moment to finish, and ends the threads. */
  void stop() {
    CompletableFuture.allOf(
            CompletableFuture.runAsync(() -> {}, background), requests.runRead(cancel -> null))
        .completeOnTimeout(null, LAST_ANSWERS_S, TimeUnit.SECONDS)
        .exceptionally(cancelled -> null)
        .join();
    background.shutdownNow();
    previews.shutdownNow();
    requests.shutdown();
  }

  static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  private void recheckIfStale() {
    if (checker.isStale(snapshot)) {
      recheck();
    }
  }

  /** A snapshot that has been overtaken is left to the refresh that follows. */
  private WorkspaceSnapshot refresh(WorkspaceSnapshot wanted) {
    if (wanted == snapshot) {
      checker.refresh(wanted);
    }
    return wanted;
  }
}
