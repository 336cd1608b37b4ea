package org.ledscript.dsl.ide.internal.live;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/** The latest signals that a run has raised. Playing the same time again adds none. */
final class SignalLog {
  private static final int MOST = 200;

  record Raised(long ms, int signal) {}

  private final TreeSet<Raised> raised =
      new TreeSet<>(Comparator.comparingLong(Raised::ms).thenComparingInt(Raised::signal));

  void note(long ms, int signal) {
    raised.add(new Raised(ms, signal));
    if (raised.size() > MOST) {
      raised.pollFirst();
    }
  }

  void forgetAfter(long ms) {
    raised.removeIf(each -> each.ms > ms);
  }

  void reset(List<Raised> earlier) {
    raised.clear();
    raised.addAll(earlier);
  }

  List<Raised> all() {
    return List.copyOf(raised);
  }
}
