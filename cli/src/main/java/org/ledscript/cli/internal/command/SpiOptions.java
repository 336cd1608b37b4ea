package org.ledscript.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.runtime.internal.linux.Connections;
import org.ledscript.runtime.internal.linux.Port;
import org.ledscript.runtime.internal.model.board.Board;
import picocli.CommandLine.Option;

/** The options that put a show on real chips. */
final class SpiOptions {
  @Option(
      names = "--spi",
      paramLabel = "CHAIN=DEVICE",
      description =
          "Play on real chips, as in bus=/dev/spidev0.0. With one chain, CHAIN= may be left out.")
  private List<String> devices = new ArrayList<>();

  @Option(
      names = "--cs",
      paramLabel = "CHAIN=LINE",
      description = "A GPIO line as chip select, as in bus=gpiochip0:22 or bus=GPIO22.")
  private List<String> chipSelects = new ArrayList<>();

  @Option(names = "--rs", paramLabel = "CHAIN=LINE", description = "The line on RS; HCMS needs it.")
  private List<String> registerSelects = new ArrayList<>();

  @Option(names = "--reset", paramLabel = "CHAIN=LINE", description = "The line on an HCMS RESET.")
  private List<String> resets = new ArrayList<>();

  @Option(names = "--blank", paramLabel = "CHAIN=LINE", description = "The line on an HCMS BLANK.")
  private List<String> blanks = new ArrayList<>();

  boolean given() {
    return values().values().stream().anyMatch(list -> !list.isEmpty());
  }

  Connections connect(Board board) {
    return connect(board, values());
  }

  /** Reads values of the form {@code CHAIN=TARGET}, and checks that nothing is missing. */
  static Connections connect(Board board, Map<Port, List<String>> values) {
    Connections connections =
        new Connections(
            board, (port, chain) -> "--" + port.word() + " " + chain + "=" + port.example());
    try {
      for (Port port : Port.values()) {
        for (String value : values.getOrDefault(port, List.of())) {
          int equals = value.indexOf('=');
          if (equals < 0 && board.chains().size() != 1) {
            throw Failure.usage(
                "the script has several chains; write --" + port.word() + " CHAIN=" + value);
          }
          String chain = equals < 0 ? board.chains().get(0).name() : value.substring(0, equals);
          connections.connect(port, chain, value.substring(equals + 1));
        }
      }
      connections.requireComplete();
    } catch (IllegalArgumentException e) {
      throw Failure.usage(String.valueOf(e.getMessage()));
    }
    return connections;
  }

  private Map<Port, List<String>> values() {
    return Map.of(
        Port.SPI,
        devices,
        Port.CS,
        chipSelects,
        Port.RS,
        registerSelects,
        Port.RESET,
        resets,
        Port.BLANK,
        blanks);
  }
}
