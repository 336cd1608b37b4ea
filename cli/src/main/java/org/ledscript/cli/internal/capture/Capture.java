package org.ledscript.cli.internal.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.board.Chain;

/**
 * A capture file in any of the formats, read as a stream.
 *
 * @param signals the user's choice of signals, each as {@code SIGNAL} or {@code CHAIN=SIGNAL}
 * @param progress is told what fraction has been read
 */
public record Capture(
    Path file, List<Chain> chains, Map<Pin, List<String>> signals, DoubleConsumer progress) {
  private static final int SNIFFED = 64;

  public void read(Replay replay) throws IOException, BadFileException {
    try (PushbackInputStream in = new PushbackInputStream(open(), SNIFFED)) {
      byte[] start = in.readNBytes(SNIFFED);
      in.unread(start);
      String text = new String(start, ISO_8859_1);
      if (hasExtension(".sr") || text.startsWith("PK\3\4")) {
        readSession(replay);
      } else if (hasExtension(".vcd") || text.stripLeading().startsWith("$")) {
        decode(new VcdReader(in), replay);
      } else if (hasExtension(".csv") || SaleaeCsv.isStart(text)) {
        readSaleae(new SaleaeCsv(in), replay);
      } else {
        new TraceReader(in, chains).read(replay);
      }
    }
  }

  private boolean hasExtension(String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private void readSaleae(SaleaeCsv csv, Replay replay) throws IOException, BadFileException {
    if (SaleaeSpiReader.reads(csv)) {
      for (Pin pin : Pin.values()) {
        if (pin != Pin.SELECT && !signals.getOrDefault(pin, List.of()).isEmpty()) {
          throw Failure.usage(
              "the SPI analyser has decoded these signals already; leave out " + pin.option());
        }
      }
      new SaleaeSpiReader(csv, chains, signals.getOrDefault(Pin.SELECT, List.of())).read(replay);
    } else if (csv.column("time[s]") == 0) {
      decode(new SaleaeDigitalReader(csv), replay);
    } else {
      throw csv.expected(
          "a header of Saleae Logic, which starts with 'Time [s]' or 'name'",
          csv.header().get(0),
          SaleaeCsv.EXPORT_AGAIN);
    }
  }

  private void readSession(Replay replay) throws IOException, BadFileException {
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      decode(new SigrokReader(zip, progress), replay);
    } catch (ZipException | EOFException e) {
      throw SigrokReader.damaged("it is not a whole zip file");
    }
  }

  private void decode(LogicCapture capture, Replay replay) throws IOException, BadFileException {
    SignalFinder finder = new SignalFinder(capture.signals(), chains, signals);
    List<Probe> probes = new ArrayList<>();
    BitSet watched = new BitSet();
    for (int i = 0; i < chains.size(); i++) {
      Probe probe = Probe.attach(chains.get(i), replay.pins(i, capture.resolutionNanos()), finder);
      probe.addChannelsTo(watched);
      probes.add(probe);
    }
    capture.read(watched, (nanos, levels) -> replay.levels(nanos, probes, levels));
  }

  private InputStream open() throws IOException {
    long size = Files.size(file);
    return new FilterInputStream(Files.newInputStream(file)) {
      private long done;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = super.read(bytes, offset, length);
        if (count > 0 && size > 0) {
          done += count;
          progress.accept((double) done / size);
        }
        return count;
      }

      /** A pipe cannot say, and the JDK's stream fails when it is asked. */
      @Override
      public int available() {
        return 0;
      }
    };
  }
}
