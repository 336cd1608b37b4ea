package org.ledscript.cli.internal.hardware;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.cli.internal.Cli;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.simulator.Pins;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;

/** Runs a JVM on the devices of {@code fake-devices.c}, and feeds their pins to simulated chips. */
final class FakeDevices implements AutoCloseable {
  private static final String UNUSED = "";

  /** The pins that a chain's chip select, RS, RESET and BLANK are soldered to. */
  record Socket(String cs, String rs, String reset, String blank) {
    static Socket on(String cs) {
      return new Socket(cs, UNUSED, UNUSED, UNUSED);
    }
  }

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private final List<Process> started = new ArrayList<>();

  FakeDevices(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    Path library = folder.resolve("fake-devices.so");
    Path source = Cli.ROOT.resolve("cli/src/test/c/fake-devices.c");
    Programs.finish(
        Programs.start(
            "gcc", "-shared", "-fPIC", "-Wall", "-Wextra", "-Werror", "-o", library, source),
        0);
    environment.put("LD_PRELOAD", library.toString());
    environment.put("FAKE_LOG", Files.writeString(folder.resolve("log"), "").toString());
    bufsiz(4096);
  }

  FakeDevices with(String setting, int value) {
    environment.put(setting, Integer.toString(value));
    return this;
  }

  FakeDevices bufsiz(int bytes) throws IOException {
    environment.put(
        "FAKE_BUFSIZ", Files.writeString(folder.resolve("bufsiz"), bytes + "\n").toString());
    return this;
  }

  Process start(Class<?> main, Object... arguments) throws IOException {
    return start(System.getProperty("java.class.path"), main.getName(), arguments);
  }

  Process start(String classPath, String main, Object... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "-Dguice_bytecode_gen_option=DISABLED",
                "-cp",
                classPath,
                main));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);
    started.add(builder.start());
    return started.get(started.size() - 1);
  }

  /** The rest of each whole line of the log that starts with these words. */
  List<String> logged(String start) throws IOException {
    String log = Files.readString(folder.resolve("log"));
    return log.substring(0, log.lastIndexOf('\n') + 1)
        .lines()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()).strip())
        .toList();
  }

  /** Chips that came up with chance contents, after all that has been on their pins so far. */
  SimulatedBoard chips(Board board, Socket... sockets) throws IOException {
    SimulatedBoard chips = SimulatedBoard.scrambled(board, 1);
    List<Pins> pins =
        IntStream.range(0, sockets.length).mapToObj(i -> chips.chain(i).pins(0)).toList();
    Map<String, Boolean> levels = new HashMap<>();
    BiConsumer<Boolean, Boolean> drive =
        (clock, data) -> {
          for (int i = 0; i < sockets.length; i++) {
            pins.get(i)
                .set(
                    clock,
                    data,
                    levels.getOrDefault(sockets[i].cs(), true),
                    levels.getOrDefault(sockets[i].rs(), false));
          }
        };
    for (String event : logged("")) {
      String[] words = event.split(" ");
      if (words[0].equals("level")) {
        levels.put(words[1], words[2].equals("1"));
        for (int i = 0; i < sockets.length; i++) {
          chips
              .chain(i)
              .resetAndBlank(
                  !levels.getOrDefault(sockets[i].reset(), true),
                  levels.getOrDefault(sockets[i].blank(), !sockets[i].blank().equals(UNUSED)));
        }
      } else if (words[0].equals("bytes")) {
        for (byte value : HexFormat.of().parseHex(words[2])) {
          for (int bit = 7; bit >= 0; bit--) {
            drive.accept(false, false);
            drive.accept(true, (value >> bit & 1) != 0);
          }
        }
      }
      drive.accept(false, false);
    }
    return chips;
  }

  @Override
  public void close() {
    started.forEach(Process::destroyForcibly);
  }
}
