package org.ledscript.cli.internal.live;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;

/** Turns a stream into events, and holds only a bounded part of it. */
record LineReader(InputStream in, BlockingQueue<Event> events) implements Runnable {
  static final int LONGEST_LINE = 1 << 17;

  /** More than a pipe holds, so that only a source that never pauses is cut into batches. */
  private static final int LONGEST_BATCH = 1 << 17;

  @Override
  public void run() {
    try {
      try {
        read(new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)));
      } catch (IOException unreadable) {
        // A closed stdin, as under nohup, is an input that has ended.
      }
      events.put(new Event.EndOfInput());
    } catch (InterruptedException showOver) {
      Thread.currentThread().interrupt();
    }
  }

  private void read(Reader reader) throws IOException, InterruptedException {
    StringBuilder line = new StringBuilder();
    List<String> batch = new ArrayList<>();
    long size = 0;
    for (int c = reader.read(); c >= 0; c = reader.read()) {
      if (c == '\n' || c == '\r') {
        batch.add(line.toString());
        line.setLength(0);
      } else if (line.length() <= LONGEST_LINE && (c != '\uFEFF' || !line.isEmpty())) {
        line.append((char) c);
      }
      size++;
      if (!batch.isEmpty() && (size > LONGEST_BATCH || !reader.ready())) {
        pass(batch);
        size = 0;
      }
    }
    if (!line.isEmpty()) {
      batch.add(line.toString());
    }
    pass(batch);
  }

  private void pass(List<String> batch) throws InterruptedException {
    if (!batch.isEmpty()) {
      events.put(new Event.Lines(List.copyOf(batch)));
      batch.clear();
    }
  }
}
