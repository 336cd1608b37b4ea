package org.ledscript.dsl.ide.internal.debug;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Works on requests in order, and sends each response before the events that its request causes.
 */
final class RequestQueue {
  private final Executor worker;
  private Runnable pending = () -> {};

  RequestQueue(Executor worker) {
    this.worker = worker;
  }

  /** Thrown by a request's work, it fails the request with this message for the user. */
  static ResponseErrorException refusal(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, message, null));
  }

  <T> CompletableFuture<T> answer(Supplier<T> work) {
    return answer(work, () -> {});
  }

  /**
   * @param then runs once the response is sent, unless the work failed
   */
  <T> CompletableFuture<T> answer(Supplier<T> work, Runnable then) {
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
    return reply;
  }

  /** For a response without a body. */
  CompletableFuture<Void> act(Runnable work, Runnable then) {
    Supplier<Boolean> done =
        () -> {
          work.run();
          return true;
        };
    return answer(done, then).thenAccept(unused -> {});
  }

  /**
   * Called once a request has been read and its response wired up, so that completing it sends it
   * at once.
   */
  void startPending() {
    worker.execute(pending);
    pending = () -> {};
  }
}
