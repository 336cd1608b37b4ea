package org.ledscript.cli.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.cli.internal.identify.Dialogue;
import org.ledscript.cli.internal.identify.IdentifySketch;
import org.ledscript.cli.internal.identify.PatternOutput;
import org.ledscript.cli.internal.identify.Survey;
import org.ledscript.dsl.internal.io.OutputFiles;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.families.PartChains;
import org.ledscript.runtime.internal.linux.Connections;
import org.ledscript.runtime.internal.linux.Port;
import org.ledscript.runtime.internal.linux.SpiBus;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.Part;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Find out how a display is wired.",
    footer =
        "%nIt lights a few patterns, asks what you see, and prints the display block to paste.")
final class IdentifyCommand implements Subcommand {
  private static final int CLOCK_HZ = 1_000_000;

  @Option(
      names = "--spi",
      paramLabel = "[CHAIN=]DEVICE",
      description = "The display is on this machine, on an SPI device such as /dev/spidev0.0.")
  private @Nullable String device;

  @Option(
      names = "--cs",
      paramLabel = "LINE",
      description = "With --spi, a GPIO line as chip select, as in gpiochip0:22.")
  private @Nullable String chipSelect;

  @Option(
      names = "--sketch",
      paramLabel = "DIR",
      description =
          "The display is on a microcontroller: write an Arduino sketch into this folder.")
  private @Nullable Path sketchFolder;

  @Option(
      names = "--part",
      paramLabel = "PART",
      description = "The chip: MAX7219 (the default), MAX7221, MAX6950 or MAX6951.")
  private String partName = "MAX7219";

  @Override
  public int run(Io io) throws IOException {
    Part part = part();
    Dialogue dialogue = new Dialogue(io);
    if (device != null && sketchFolder == null) {
      overSpi(io, dialogue, part, device);
    } else if (sketchFolder != null && device == null && chipSelect == null) {
      bySketch(io, dialogue, part, sketchFolder);
    } else {
      throw Failure.usage(
          "say where the display is: either --spi /dev/spidev0.0 (and perhaps --cs) on this machine,"
              + " or --sketch DIR for a microcontroller");
    }
    return ExitCode.OK;
  }

  private Part part() {
    Part part =
        Families.part(partName).orElseThrow(() -> Failure.usage(Families.whyRefused(partName)));
    if (Families.of(part).ledPins() == Family.LedPins.NONE) {
      throw Failure.usage(
          "an HCMS display can be wired in only one way; write 'display line: characters on bus'");
    }
    return part;
  }

  private void overSpi(Io io, Dialogue dialogue, Part part, String spi) throws IOException {
    String name = spi.indexOf('=') > 0 ? spi.substring(0, spi.indexOf('=')) : "bus";
    // Opening first reports a bad device before any question is asked.
    try (SpiBus bus =
        SpiBus.open(connect(PartChains.of(name, List.of(part.code()), CLOCK_HZ), spi))) {
      Survey survey = Survey.begin(dialogue, part);
      Chain chain = PartChains.of(name, Collections.nCopies(survey.chips(), part.code()), CLOCK_HZ);
      bus.adapt(connect(chain, spi));
      PatternOutput wire = PatternOutput.on(bus, chain);
      // Ctrl-C cannot interrupt a read of stdin, so the hook itself clears the display.
      Thread onCtrlC = new Thread(() -> blank(io, bus));
      Runtime.getRuntime().addShutdownHook(onCtrlC);
      try {
        conduct(
            io,
            survey,
            part,
            name,
            card -> {
              dialogue.say("\nPattern " + card.number() + " is showing.");
              wire.show(card);
            });
      } finally {
        blank(io, bus);
        forget(onCtrlC);
      }
    }
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // Ctrl-C has also ended the program that fed stdin, and the hook is running.
    }
  }

  private static void blank(Io io, SpiBus bus) {
    try {
      bus.blank();
    } catch (IOException e) {
      io.warning("the display was not cleared: " + e.getMessage());
    }
  }

  private Connections connect(Chain chain, String spi) {
    return SpiOptions.connect(
        new Board(List.of(chain), List.of()),
        Map.of(Port.SPI, List.of(spi), Port.CS, Stream.ofNullable(chipSelect).toList()));
  }

  private static void bySketch(Io io, Dialogue dialogue, Part part, Path folder)
      throws IOException {
    // The Arduino IDE wants a sketch to be named as its folder is.
    Path file = folder.resolve(folder.toAbsolutePath().normalize().getFileName() + ".ino");
    Path destination = OutputFiles.destination(file);
    if (Files.exists(destination) && !IdentifySketch.wrote(destination)) {
      throw Failure.usage(file + " exists already; move it away or name another folder");
    }
    Survey survey = Survey.begin(dialogue, part);
    OutputFiles.write(file, IdentifySketch.text(survey, part));
    dialogue.say(
        "\nWrote "
            + file
            + ". Set the three pins at its top, upload it,\nand open the serial monitor at "
            + IdentifySketch.BAUD
            + " baud.");
    conduct(
        io,
        survey,
        part,
        "bus",
        card -> dialogue.say("\nSend " + card.number() + " in the serial monitor."));
  }

  private static void conduct(
      Io io, Survey survey, Part part, String chain, PatternOutput presenter) throws IOException {
    String block = survey.conduct(presenter, chain);
    String chips = (survey.chips() > 1 ? survey.chips() + " * " : "") + part.code();
    io.err()
        .print(
            "\nPaste this into your script, after: chain "
                + chain
                + " { chips "
                + chips
                + " }\n\n");
    io.out().print(block);
  }
}
