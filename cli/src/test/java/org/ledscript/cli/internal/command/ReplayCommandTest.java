package org.ledscript.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.cli.internal.Cli;

class ReplayCommandTest extends CommandFixture {
  private static final String TRACE = "# café\n10 bus 0c01\n1500.5 bus 0180 # top left\n";
  private static final String METADATA =
      "[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\nunitsize=1\nprobe1=SCK\nprobe2=MOSI\nprobe3=CS#\n";

  private Cli.Result replay(Path capture, String... options) throws IOException {
    List<Object> args =
        new ArrayList<>(List.of("replay", script(MODULE), capture, "--format", "frames"));
    args.addAll(List.of(options));
    return new Cli().run(args.toArray());
  }

  /** Samples with the clock on bit 0, data on bit 1 and chip select on bit 2. */
  private static byte[] samples(int... words) {
    ByteArrayOutputStream samples = new ByteArrayOutputStream();
    for (int word : words) {
      samples.write(4);
      for (int bit = 15; bit >= 0; bit--) {
        samples.write((word >> bit & 1) << 1);
        samples.write((word >> bit & 1) << 1 | 1);
      }
      samples.write(0);
      samples.write(4);
    }
    return samples.toByteArray();
  }

  /** Wakes the chip and lights its top left dot, in 70 steps. */
  private static String vcd(String timescale, int step, String... names) {
    StringBuilder text =
        new StringBuilder("$comment café $end\n$timescale " + timescale + " $end\n");
    for (int i = 0; i < names.length; i++) {
      text.append("$var wire 1 " + "!\"#".charAt(i) + " " + names[i] + " $end\n");
    }
    text.append("$var wire 8 % other $end\n$enddefinitions $end\nbxxxx0000 %\n");
    byte[] samples = samples(0x0c01, 0x0180);
    for (int i = 0; i < samples.length; i++) {
      text.append("#" + i * step + " " + (samples[i] & 1) + "! " + (samples[i] >> 1 & 1) + "\" ");
      text.append((samples[i] >> 2) + "#\n");
    }
    return text.toString();
  }

  private Path session(String metadata, byte[]... chunks) throws IOException {
    Path file = folder.resolve("x.sr");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("metadata"));
      zip.write(metadata.getBytes(StandardCharsets.UTF_8));
      for (int i = chunks.length; i > 0; i--) {
        zip.putNextEntry(new ZipEntry("logic-1-" + i));
        zip.write(chunks[i - 1]);
      }
    }
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void readsFilesAsPeopleSaveThem(Charset charset, boolean mark) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      UnaryOperator<String> untidy =
          text -> (mark ? "\uFEFF" : "") + text.strip().replace("\n", lineEnd).replace(" ", " \t");
      Path trace = Files.writeString(folder.resolve("my x.trace"), untidy.apply(TRACE), charset);
      assertEquals(List.of("0:", "1.5005: 0,0"), dots(replay(trace)));
      String waves = untidy.apply(vcd("1 us", 1, "clk", "din", "load"));
      assertEquals(
          List.of("0:", "0.069: 0,0"),
          dots(replay(Files.writeString(folder.resolve("x.VCD"), waves, charset))));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "20,5 bus 0180 | 2:1 | decimal point",
        "5 bus 0180 | 2:1 | backwards",
        "20 bas 0180 | 2:4 | its chains are: bus",
        "20 bus 018 | 2:8 | two hex digits",
        "20 bus | 2:7 | nothing follows",
        "20\u00A0bus 0180 | 2:1 | no-break space",
        "99999999999999999999 bus 0180 | 2:1 | limit-exceeded"
      })
  void aFaultInATraceHasItsPlaceAndLeavesNoFile(String line, String place, String cause)
      throws IOException {
    Path trace = file("x.trace", "10 bus 0c01\n" + line + "\n");
    String err = replay(trace, "-o", folder.resolve("x.jsonl").toString()).expect(1).err();
    assertContains(err, "x.trace:" + place);
    assertContains(err, cause);
    assertEquals(List.of("script.led", "x.trace"), fileNames());
  }

  @ParameterizedTest
  @CsvSource({
    "MAX7219, 01, short pulse of 8 bits",
    "MAX7219, 000180, long pulse of 24 bits",
    "MAX7219, 0d00, unlisted register",
    "MAX7219, 0c00, left asleep",
    "MAX7219, 0f01, left in display test",
    "MAX6951, 0600, reserved"
  })
  void warnsOfAProtocolFault(String part, String hex, String warning) throws IOException {
    Path script = script("chain bus { chips " + part + " } display sign: digits on bus");
    String err =
        new Cli().run("replay", script, file("x.trace", "1500 bus " + hex)).expect(0).err();
    assertContains(err, "warning: at 1.5 ms: bus");
    assertContains(err, warning);
  }

  @Test
  void warnsOfAClockOnlyOverTheLimit() throws IOException {
    assertEquals("", replay(file("x.vcd", vcd("1ns", 50, "SCK", "MOSI", "nCS"))).expect(0).err());
    assertContains(
        replay(file("x.vcd", vcd("1ns", 40, "SCK", "MOSI", "nCS"))).expect(0).err(), "12.5 MHz");
  }

  @Test
  void countsAFaultThatIsInEveryPulse() throws IOException {
    String err =
        replay(file("x.trace", "0 bus 0c01\n" + "1 bus 0d00\n".repeat(1000))).expect(0).err();
    assertEquals(21, err.lines().count());
    assertContains(err, "980 more");
  }

  @Test
  void asksForSignalsThatHaveNoUsualName() throws IOException {
    Path vcd = file("x.vcd", vcd("1 us", 1, "D0", "D1", "D2"));
    assertContains(replay(vcd).expect(2).err(), "--clk SIGNAL (the capture has D0, D1, D2)");
    assertEquals(
        "0.069: 0,0", last(dots(replay(vcd, "--clk", "D0", "--data", "d1", "--cs", "bus=D2"))));
  }

  @Test
  void saysWhenNothingWasSent() throws IOException {
    assertContains(replay(file("x.trace", "")).expect(0).err(), "no transfer");
  }

  @Test
  void readsASessionsChunksInOrderOfNumber() throws IOException {
    byte[] all = samples(0x0c01, 0x0180);
    byte[][] chunks = new byte[14][];
    Arrays.setAll(chunks, i -> Arrays.copyOfRange(all, 5 * i, 5 * i + 5));
    assertEquals(List.of("0:", "0.069: 0,0"), dots(replay(session(METADATA, chunks))));
  }

  @Test
  void refusesADamagedSession() throws IOException {
    Path file = session(METADATA, samples(0x0c01));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
    assertContains(replay(file).expect(1).err(), "not a whole zip file");
    assertContains(replay(session(METADATA)).expect(1).err(), "chunk 1 of its samples is missing");
  }

  @Test
  void refusesASessionThatUnpacksBeyondTheLimit() throws IOException {
    Path file = session(METADATA, samples(0x0c01), samples(0x0180));
    ByteBuffer zip = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < zip.limit() - 4; at++) {
      // An entry of the central directory, whose unpacked size becomes 3 GB.
      if (zip.getInt(at) == 0x02014b50) {
        zip.putInt(at + 24, 3 << 30);
      }
    }
    assertContains(replay(Files.write(file, zip.array())).expect(1).err(), "limit-exceeded");
  }

  @Test
  void aMissingCaptureIsWrongUsage() throws IOException {
    assertContains(replay(folder.resolve("none.vcd")).expect(2).err(), "no such file");
  }
}
