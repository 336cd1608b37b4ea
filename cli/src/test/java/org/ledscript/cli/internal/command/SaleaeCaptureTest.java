package org.ledscript.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.cli.internal.Cli;

/** The tables follow Saleae's description of its CSV export, and the source of its SPI analyser. */
class SaleaeCaptureTest extends CommandFixture {
  private static final String TABLE =
      """
      name,type,start_time,duration,"mosi","miso"
      "SPI","enable",0.001,2e-08,,
      "SPI","result",0.0011,0.0000076,0x0C,0xFF
      "SPI","result",0.0012,0.0000076,0x01,0xFF
      "SPI","disable",0.0013,2e-08,,
      "Async Serial","data",0.0014,0.00008,,
      "SPI","enable",0.002,2e-08,,
      "SPI","result",0.0021,0.000015,0b0000000110000000,0xFFFF
      "SPI","disable",0.0025,2e-08,,
      """;

  private Cli.Result replay(String board, String csv, String... options) throws IOException {
    List<Object> args =
        new ArrayList<>(
            List.of(
                "replay",
                script(board),
                Files.writeString(folder.resolve("x.csv"), csv),
                "--format",
                "frames"));
    args.addAll(List.of(options));
    return new Cli().run(args.toArray());
  }

  /** The words 0C01 and 0180 wake an FC-16 module and light its top left dot. */
  private static void assertLightsTheDotAt(String ms, Cli.Result result) {
    List<String> frames = result.out().lines().toList();
    assertEquals("", result.err());
    assertTrue(
        frames
            .get(frames.size() - 1)
            .matches("\\{\"ms\":" + ms + ",.*\\[\"#\\.{7}\"(,\"\\.{8}\"){7}]}"),
        result.out());
  }

  /** A row every 10 microseconds, of which the last is the 70th. */
  private static String raw(String header, IntFunction<String> time, String separator) {
    List<String> levels = new ArrayList<>();
    for (int word : new int[] {0x0C01, 0x0180}) {
      levels.add("0 X 1");
      for (int bit = 15; bit >= 0; bit--) {
        levels.addAll(List.of("0 " + (word >> bit & 1) + " 0", "1 " + (word >> bit & 1) + " 0"));
      }
      levels.addAll(List.of("0 0 0", "0 0 1"));
    }
    return IntStream.range(0, levels.size())
        .mapToObj(
            row ->
                time.apply(row * 10) + separator + levels.get(row).replace(" ", separator) + "\r\n")
        .collect(Collectors.joining("", header + "\r\n", ""));
  }

  @Test
  void rawDataOfLogic2AndLogic1() throws IOException {
    assertLightsTheDotAt(
        "1000.69",
        replay(MODULE, raw("Time [s],SCK,MOSI,CS", us -> "1.%06d000".formatted(us), ",")));
    assertLightsTheDotAt(
        "0.69",
        replay(
            MODULE,
            raw(
                "Time[s], Channel 0, Channel 1, Channel 2",
                us -> "-0.%06d".formatted(900 - us),
                ", "),
            "--clk",
            "Channel 0",
            "--data",
            "Channel 1",
            "--cs",
            "Channel 2"));
    assertLightsTheDotAt(
        "0.69",
        replay(
            MODULE,
            raw(
                "Time [s],SCK,MOSI,CS",
                us -> "2026-03-01T10:00:00.%06d000+00:00".formatted(us),
                ",")));
    assertLightsTheDotAt(
        "0.69",
        replay(MODULE, raw("\uFEFFTime [s];SCK;MOSI;CS", us -> "0,%06d".formatted(us), ";")));
  }

  @Test
  void theDataTableAndTheAnalysersOwnExport() throws IOException {
    assertLightsTheDotAt("2.5", replay(MODULE, TABLE));
    assertLightsTheDotAt(
        "4",
        replay(
            MODULE,
            "Time [s],Packet ID,MOSI,MISO\n0.001,0,0x0C,\n0.002,0,0x01,\n0.003,1,0x01,\n0.004,1,0x80,\n"));
  }

  @Test
  void anAnalyserIsChosenWithTheOptionForChipSelect() throws IOException {
    String two =
        TABLE
            + "\"Flash\",\"enable\",0.003,0,,\n\"Flash\",\"result\",0.003,0,0x0C00,0x00\n\"Flash\",\"disable\",0.004,0,,\n";
    assertTrue(replay(MODULE, two).err().contains("several analysers; name one with --cs"));
    assertLightsTheDotAt("2.5", replay(MODULE, two, "--cs", "SPI"));
    assertTrue(replay(MODULE, TABLE, "--clk", "SCK").err().contains("leave out --clk"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0x0C,0xFF | 12,255 | x.csv:3:1 | its radix to hexadecimal
      0.0025 | 0.0001 | x.csv:9:1 | the time goes backwards
      able" | x" | x.csv:9:1 | does not say where pulses end
      "enable",0.002 | "error",0.002 | x.csv:7:1 | clock polarity
      ,0.0000076,0x01,0xFF | '' | x.csv:4:1 | this row has 3 fields, and the header has 6
      """)
  void aFaultHasItsLineAndRemedy(String old, String now, String place, String words)
      throws IOException {
    Cli.Result result = replay(MODULE, TABLE.replace(old, now));
    assertTrue(result.err().contains(place) && result.err().contains(words), result.err());
  }

  @Test
  void whatAnExportCannotTellIsNotGuessed() throws IOException {
    assertTrue(
        replay("chain c { chips HCMS-3906 } display d: characters on c", TABLE)
            .err()
            .contains("does not record the RS line"));
    assertTrue(
        replay(MODULE, "Time [s],Packet ID,MOSI,MISO\n0.1,0,0x0C01,\n0.2,0,0x0180,\n")
            .err()
            .contains("in one packet"));
    assertTrue(
        replay(MODULE, "Time [s],SCK,MOSI,CS\n0.0,0.013,3.29,3.3\n")
            .err()
            .contains("export the digital channels alone"));
  }
}
