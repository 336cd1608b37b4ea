package org.ledscript.cli.internal.live;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.ledscript.dsl.internal.compiler.Compilation;

/** Gathers events from background threads. A source that outruns the show is made to wait. */
public final class Events implements AutoCloseable {
  private static final int CAPACITY = 16;

  private final BlockingQueue<Event> queue = new ArrayBlockingQueue<>(CAPACITY);
  private final List<Thread> sources = new ArrayList<>();
  private boolean watching;

  /** Starts to read at once, so that lines which are waiting count from the first instant. */
  public Events(InputStream in) {
    start("stdin", new LineReader(in, queue));
  }

  public void watch(Compilation compilation) {
    watching = true;
    start("watcher", new Watcher(compilation, queue));
  }

  boolean watching() {
    return watching;
  }

  /** All that have come, after waiting at most so long for the first. */
  List<Event> await(long nanos) throws InterruptedException {
    List<Event> events = new ArrayList<>();
    Event first = queue.poll(nanos, TimeUnit.NANOSECONDS);
    if (first != null) {
      events.add(first);
      queue.drainTo(events);
    }
    return events;
  }

  @Override
  public void close() {
    sources.forEach(Thread::interrupt);
  }

  private void start(String name, Runnable source) {
    Thread thread = new Thread(source, name);
    thread.setDaemon(true);
    thread.start();
    sources.add(thread);
  }
}
