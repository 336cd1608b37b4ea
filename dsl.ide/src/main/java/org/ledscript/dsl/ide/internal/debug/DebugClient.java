package org.ledscript.dsl.ide.internal.debug;

import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.ledscript.dsl.ide.internal.protocol.LiveView;

/** A debugger's client. One that has a preview can follow the events that are added here. */
public interface DebugClient extends IDebugProtocolClient {
  /** What the displays show. It is sent only if the launch has {@code "preview": true}. */
  @JsonNotification("ledscript/view")
  default void view(LiveView view) {}
}
