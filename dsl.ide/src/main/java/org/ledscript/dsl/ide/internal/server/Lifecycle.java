package org.ledscript.dsl.ide.internal.server;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * Keeps from the server what comes before {@code initialize} or after {@code shutdown}. As the
 * protocol says, such a request is refused, and a notification other than {@code exit} is dropped.
 */
final class Lifecycle {
  private boolean initialized;
  private boolean shutDown;
  private @Nullable MessageConsumer toClient;

  /** LSP4J passes both ends of the connection through here. Its endpoint is the incoming one. */
  MessageConsumer wrap(MessageConsumer consumer) {
    if (consumer instanceof RemoteEndpoint) {
      return message -> receive(message, consumer);
    }
    toClient = consumer;
    return consumer;
  }

  private void receive(Message message, MessageConsumer server) {
    if (message instanceof RequestMessage request) {
      admit(request.getMethod())
          .ifPresentOrElse(error -> refuse(request, error), () -> server.consume(request));
    } else if ((initialized && !shutDown)
        || (message instanceof NotificationMessage note && note.getMethod().equals("exit"))) {
      server.consume(message);
    }
  }

  /** Moves on to the state after a request, or else gives the reason to refuse it. */
  private Optional<ResponseError> admit(String method) {
    if (shutDown) {
      return error(ResponseErrorCode.InvalidRequest, "The server has been shut down");
    }
    if (method.equals("initialize") == initialized) {
      return initialized
          ? error(ResponseErrorCode.InvalidRequest, "The server is already initialized")
          : error(ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first");
    }
    initialized = true;
    shutDown = method.equals("shutdown");
    return Optional.empty();
  }

  private void refuse(RequestMessage request, ResponseError error) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request.getRawId());
    response.setError(error);
    Objects.requireNonNull(toClient).consume(response);
  }

  private static Optional<ResponseError> error(ResponseErrorCode code, String message) {
    return Optional.of(new ResponseError(code, message, null));
  }
}
