package org.ledscript.dsl.ui.internal.client;

import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** What becomes of a request that failed. */
public final class RequestFailures {
  private RequestFailures() {}

  /** Writes a failure to the Error Log, unless a newer edit merely overtook the request. */
  public static <T> @Nullable T log(Throwable failure) {
    if (!isOvertaken(failure)) {
      ILog.of(RequestFailures.class).error("Ledscript: " + message(failure), failure);
    }
    return null;
  }

  static boolean isOvertaken(Throwable failure) {
    return cause(failure) instanceof ResponseErrorException refusal
        && (refusal.getResponseError().getCode() == ResponseErrorCode.ContentModified.getValue()
            || refusal.getResponseError().getCode()
                == ResponseErrorCode.RequestCancelled.getValue());
  }

  public static String message(Throwable failure) {
    Throwable cause = cause(failure);
    return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
  }

  private static Throwable cause(Throwable failure) {
    boolean wrapped =
        failure instanceof CompletionException || failure instanceof ExecutionException;
    return wrapped && failure.getCause() != null ? failure.getCause() : failure;
  }
}
