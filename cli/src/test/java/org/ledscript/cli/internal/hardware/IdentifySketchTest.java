package org.ledscript.cli.internal.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.cli.internal.Cli;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.cli.internal.identify.Dialogue;
import org.ledscript.cli.internal.identify.IdentifySketch;
import org.ledscript.cli.internal.identify.PatternOutput;
import org.ledscript.cli.internal.identify.Survey;
import org.ledscript.cli.internal.identify.TestPattern;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.families.PartChains;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.Part;

@Tag("tools")
class IdentifySketchTest {
  private static final String CORE = "/usr/share/arduino/hardware/arduino/avr/";

  @ParameterizedTest
  @CsvSource({"MAX7219, m 5 2", "MAX7221, d 2 16", "MAX6951, d 8"})
  void theSketchCompilesForAnUnoAndShowsTheSamePatterns(
      String partName, String answers, @TempDir Path folder) throws Exception {
    Part part = Families.part(partName).orElseThrow();
    InputStream in =
        new ByteArrayInputStream(answers.replace(' ', '\n').getBytes(StandardCharsets.UTF_8));
    Survey survey =
        Survey.begin(
            new Dialogue(
                Io.of(
                    in,
                    OutputStream.nullOutputStream(),
                    OutputStream.nullOutputStream(),
                    Map.of(),
                    Io.system().terminal())),
            part);
    Path sketch =
        Files.writeString(folder.resolve("sketch.cpp"), IdentifySketch.text(survey, part));
    Programs.finish(
        Programs.start(
            "avr-g++",
            "-c",
            "-Os",
            "-std=gnu++11",
            "-Wall",
            "-Wextra",
            "-Werror",
            "-mmcu=atmega328p",
            "-DF_CPU=16000000L",
            "-DDECIMAL_DIG=__DECIMAL_DIG__",
            "-I" + CORE + "cores/arduino",
            "-I" + CORE + "variants/standard",
            "-o",
            folder.resolve("uno.o"),
            sketch),
        0);
    Programs.finish(
        Programs.start(
            "g++",
            "-I" + Cli.ROOT.resolve("cli/src/test/c/arduino"),
            "-o",
            folder.resolve("host"),
            sketch),
        0);

    Chain chain = PartChains.of("bus", Collections.nCopies(survey.chips(), partName), 1);
    List<String> expected = new ArrayList<>();
    PatternOutput wire =
        PatternOutput.on(
            (number, control, bytes) -> expected.add(HexFormat.of().formatHex(bytes)), chain);
    wire.show(survey.cards().get(0));
    Process host = Programs.start(folder.resolve("host"));
    for (TestPattern card : survey.cards()) {
      Programs.type(host, card.number() + "\n0\n999\n");
      wire.show(card);
      expected.add("pattern " + card.number());
    }
    assertEquals(expected, Programs.finish(host, 0).lines().toList());
  }
}
