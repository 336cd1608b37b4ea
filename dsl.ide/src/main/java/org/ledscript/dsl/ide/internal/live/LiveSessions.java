package org.ledscript.dsl.ide.internal.live;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ledscript.dsl.ide.internal.protocol.LiveRequest;
import org.ledscript.dsl.ide.internal.protocol.LiveView;
import org.ledscript.dsl.ide.internal.workspace.Checker;
import org.ledscript.dsl.ide.internal.workspace.Uris;
import org.ledscript.dsl.ide.internal.workspace.WorkspaceSnapshot;

/** The live previews of one client, by the names that it gives them. */
public final class LiveSessions {
  /** A client that goes away need not close its sessions, so the least recently used is dropped. */
  private static final int MOST = 16;

  private record Entry(Path file, LiveSession session) {}

  private final Checker checker;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  public LiveSessions(Checker checker) {
    this.checker = checker;
  }

  public synchronized LiveView answer(WorkspaceSnapshot snapshot, LiveRequest request) {
    Entry entry = entries.remove(request.session());
    if (request.action().equals("close")) {
      return new LiveView(null, null, null, 0, null, 0, null, null);
    }
    Path file = Uris.toPath(request.uri());
    LiveSession session =
        entry != null && entry.file.equals(file) ? entry.session : new LiveSession();
    entries.put(request.session(), new Entry(file, session));
    if (entries.size() > MOST) {
      entries.remove(entries.keySet().iterator().next());
    }
    session.follow(checker.latest(snapshot, file, session.checked()));
    return session.answer(request);
  }
}
