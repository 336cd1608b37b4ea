package org.ledscript.cli.internal.capture;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * Reads Logic's raw digital export: a row for each instant at which a channel changes. An X leaves
 * it as it was.
 */
final class SaleaeDigitalReader implements LogicCapture {
  /**
   * The file does not state its sample rate. No step between its first rows is shorter than a
   * sample.
   */
  private static final int ROWS_FOR_RESOLUTION = 2000;

  private record Row(long nanos, BitSet levels) {}

  private final SaleaeCsv csv;
  private final BitSet levels = new BitSet();
  private final Deque<Row> ahead = new ArrayDeque<>();
  private long resolutionNanos = Replay.LONGEST_NANOS;

  SaleaeDigitalReader(SaleaeCsv csv) throws IOException, BadFileException {
    this.csv = csv;
    levels.set(0, csv.header().size());
    while (ahead.size() < ROWS_FOR_RESOLUTION && csv.next()) {
      Row row = row();
      if (!ahead.isEmpty() && row.nanos > ahead.getLast().nanos) {
        resolutionNanos = Math.min(resolutionNanos, row.nanos - ahead.getLast().nanos);
      }
      ahead.add(row);
    }
  }

  @Override
  public List<Signal> signals() {
    return IntStream.range(1, csv.header().size())
        .mapToObj(column -> new Signal("", csv.header().get(column), column))
        .toList();
  }

  @Override
  public long resolutionNanos() {
    return resolutionNanos;
  }

  @Override
  public void read(BitSet watched, Listener listener) throws IOException, BadFileException {
    while (!ahead.isEmpty() || csv.next()) {
      Row row = ahead.isEmpty() ? row() : ahead.remove();
      listener.levels(row.nanos, row.levels);
    }
  }

  private Row row() throws BadFileException {
    long nanos = csv.nanos(0);
    for (int column = 1; column < csv.header().size(); column++) {
      String level = csv.field(column);
      if (level.equals("0") || level.equals("1")) {
        levels.set(column, level.equals("1"));
      } else if (!level.equalsIgnoreCase("X")) {
        throw csv.expected(
            "0, 1 or X for " + csv.header().get(column),
            level,
            "export the digital channels alone, as raw data");
      }
    }
    return new Row(nanos, (BitSet) levels.clone());
  }
}
