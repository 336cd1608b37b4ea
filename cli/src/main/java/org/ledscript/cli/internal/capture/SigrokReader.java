package org.ledscript.cli.internal.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.SourceText;

/** Reads a sigrok session: a zip of a metadata file and chunks of samples. */
final class SigrokReader implements LogicCapture {
  private static final long UNPACKED_LIMIT = 4L << 30;
  private static final int METADATA_LIMIT = 1 << 20;
  private static final int SAMPLES_A_BLOCK = 1 << 14;

  private final ZipFile zip;
  private final DoubleConsumer progress;
  private final SigrokMetadata metadata;
  private final List<ZipEntry> chunks = new ArrayList<>();
  private long totalBytes;
  private long samplesRead;

  SigrokReader(ZipFile zip, DoubleConsumer progress) throws IOException, BadFileException {
    this.zip = zip;
    this.progress = progress;
    this.metadata = SigrokMetadata.parse(readMetadata());
    findChunks();
    if (totalBytes * (1e9 / metadata.sampleHertz()) / metadata.unitSize() > Replay.LONGEST_NANOS) {
      throw Replay.tooLong();
    }
  }

  static BadFileException damaged(String cause) {
    return BadFileException.unreadable(
        "the sigrok session is damaged: " + cause, "save it again from PulseView or sigrok-cli");
  }

  @Override
  public List<Signal> signals() {
    return metadata.signals();
  }

  @Override
  public long resolutionNanos() {
    return (long) Math.ceil(1e9 / metadata.sampleHertz());
  }

  @Override
  public void read(BitSet watched, Listener listener) throws IOException, BadFileException {
    int unit = metadata.unitSize();
    int[] channels = watched.stream().toArray();
    BitSet levels = (BitSet) watched.clone();
    // The block starts with the sample before it, so that each sample has one to compare with.
    byte[] block = new byte[unit * (1 + SAMPLES_A_BLOCK)];
    Arrays.fill(block, 0, unit, (byte) -1);
    for (ZipEntry chunk : chunks) {
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(chunk), new CRC32())) {
        long left = chunk.getSize();
        for (int count = fill(in, block); count > 0; count = fill(in, block)) {
          left -= count;
          if (left < 0 || count % unit != 0) {
            throw damaged(chunk.getName() + " has the wrong length");
          }
          scan(block, unit + count, channels, levels, listener);
          System.arraycopy(block, count, block, 0, unit);
          samplesRead += count / unit;
          progress.accept((double) samplesRead * unit / totalBytes);
        }
        if (in.getChecksum().getValue() != chunk.getCrc()) {
          throw damaged(chunk.getName() + " fails its checksum");
        }
      }
    }
  }

  private int fill(InputStream in, byte[] block) throws IOException, BadFileException {
    try {
      return in.readNBytes(block, metadata.unitSize(), block.length - metadata.unitSize());
    } catch (ZipException | EOFException e) {
      throw damaged("its samples cannot be unpacked");
    }
  }

  private void scan(byte[] block, int end, int[] channels, BitSet levels, Listener listener)
      throws IOException {
    int unit = metadata.unitSize();
    for (int at = unit; at < end; at += unit) {
      int same = Arrays.mismatch(block, at, end, block, at - unit, end - unit);
      if (same < 0) {
        return;
      }
      at += same / unit * unit;
      boolean changed = false;
      for (int channel : channels) {
        boolean level = (block[at + channel / 8] >> (channel % 8) & 1) != 0;
        changed |= level != levels.get(channel);
        levels.set(channel, level);
      }
      if (changed) {
        long sample = samplesRead + at / unit - 1;
        listener.levels(Math.round(sample * (1e9 / metadata.sampleHertz())), levels);
      }
    }
  }

  private String readMetadata() throws IOException, BadFileException {
    ZipEntry entry = zip.getEntry("metadata");
    if (entry == null) {
      throw damaged("it has no metadata");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(METADATA_LIMIT + 1);
      if (bytes.length > METADATA_LIMIT) {
        throw BadFileException.tooLarge(
            "the session's metadata is larger than the limit of 1 MB", "save the session again");
      }
      return SourceText.decode(bytes).text();
    } catch (ZipException | EOFException e) {
      throw damaged("its metadata cannot be unpacked");
    }
  }

  private void findChunks() throws BadFileException {
    String stem = metadata.captureFile();
    ZipEntry whole = zip.getEntry(stem);
    if (whole != null) {
      add(whole);
      return;
    }
    long count = zip.stream().filter(entry -> entry.getName().startsWith(stem + "-")).count();
    for (int number = 1; number <= Math.max(1, count); number++) {
      ZipEntry chunk = zip.getEntry(stem + "-" + number);
      if (chunk == null) {
        throw damaged("chunk " + number + " of its samples is missing");
      }
      add(chunk);
    }
  }

  private void add(ZipEntry chunk) throws BadFileException {
    if (chunk.getSize() < 0 || chunk.getSize() > UNPACKED_LIMIT - totalBytes) {
      throw BadFileException.tooLarge(
          "the samples unpack to more than the limit of 4 GB",
          "save a shorter range, or export the session as VCD");
    }
    totalBytes += chunk.getSize();
    chunks.add(chunk);
  }
}
