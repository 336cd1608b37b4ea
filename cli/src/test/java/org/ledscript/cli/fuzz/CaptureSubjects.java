package org.ledscript.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ledscript.cli.internal.capture.Capture;
import org.ledscript.cli.internal.capture.PulseWriter;
import org.ledscript.cli.internal.capture.Replay;
import org.ledscript.cli.internal.capture.TraceWriter;
import org.ledscript.cli.internal.capture.VcdWriter;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.simulator.Frame;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;

/** The readers of captures, feeding a chain of each family. */
final class CaptureSubjects {
  private static final String SCRIPT =
      """
      chain a { chips MAX7219, MAX6951 }
      chain b { chips HCMS-3906 }
      display d: digits on a
      display e: characters on b
      """;

  private static final String METADATA =
      """
      [device 1]
      capturefile=logic-1
      samplerate=2 MHz
      unitsize=1
      probe1=CLK
      probe2=MOSI
      probe3=a_cs
      probe4=b_cs
      probe5=RS
      """;

  /** A blinking chip gives frames for as long as a capture claims to last. */
  private static final int MOST_FRAMES = 2000;

  private static final class Enough extends IOException {}

  private final Path folder;
  private final Board board;
  private int frames;

  CaptureSubjects(Path folder) {
    this.folder = folder;
    this.board = Compiler.compile(folder.resolve("board.led"), SCRIPT).program().board();
  }

  Fuzz.Subject named(String format) throws IOException {
    Path file = folder.resolve("capture." + format);
    if (format.equals("csv")) {
      return new Fuzz.Subject(
          bytes -> replay(file, bytes),
          Stream.of(
                  "Time [s],CLK,MOSI,a_cs,b_cs,RS\n-0.1,0,1,1,1,X\n0.2,1,1,0,1,0\n0.3,0,0,1,1,0\n",
                  "name,type,start_time,duration,\"mosi\"\n\"a\",\"enable\",0,0,\n\"a\",\"result\",0,0,0x0C01\n\"a\",\"disable\",1e-3,0,\n",
                  "Time [s],Packet ID,MOSI,MISO\n0.1,0,0x0C,\n")
              .map(text -> text.getBytes(ISO_8859_1))
              .toList());
    } else if (!format.equals("sr")) {
      return new Fuzz.Subject(bytes -> replay(file, bytes), List.of(recording(format)));
    }
    // Few changes to a zip leave its checksums right, so other bytes are taken as what to pack.
    byte[] unpacked =
        (METADATA + "\0" + "\14\10\11\10\13\12\14\4\7\14".repeat(8)).getBytes(ISO_8859_1);
    return new Fuzz.Subject(
        bytes -> replay(file, bytes.length > 0 && bytes[0] == 'P' ? bytes : session(bytes)),
        List.of(unpacked, session(unpacked)));
  }

  private void replay(Path file, byte[] bytes) throws IOException, BadFileException {
    frames = 0;
    try {
      new Capture(Files.write(file, bytes), board.chains(), Map.of(), fraction -> {})
          .read(new Replay(new SimulatedBoard(board), this::count));
    } catch (Failure | Enough ended) {
      Fuzz.require(
          ended instanceof Enough || ended.getMessage().contains("signal"),
          "only signals are the user's to name");
    }
  }

  private void count(Frame frame) throws Enough {
    if (++frames > MOST_FRAMES) {
      throw new Enough();
    }
  }

  private byte[] recording(String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PulseWriter writer =
        format.equals("vcd")
            ? new VcdWriter(out, board.chains())
            : new TraceWriter(out, board.chains());
    writer.write(0, 0, false, HexFormat.of().parseHex("04090C01"));
    writer.write(1, 1, true, HexFormat.of().parseHex("4F"));
    writer.write(2000, 1, false, HexFormat.of().parseHex("7F"));
    writer.finish();
    return out.toByteArray();
  }

  /** The metadata comes before the first zero byte, and the samples after it. */
  private static byte[] session(byte[] unpacked) throws IOException {
    String[] parts = (new String(unpacked, ISO_8859_1) + "\0").split("\0", 2);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (int i = 0; i < parts.length; i++) {
        ZipEntry entry = new ZipEntry(i == 0 ? "metadata" : "logic-1-1");
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(parts[i].getBytes(ISO_8859_1));
      }
    }
    return out.toByteArray();
  }
}
