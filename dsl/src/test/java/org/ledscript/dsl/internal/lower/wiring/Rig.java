package org.ledscript.dsl.internal.lower.wiring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.player.Engine;
import org.ledscript.runtime.internal.simulator.Frame;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;

/** Plays a script's first animation on simulated chips, and keeps what is sent. */
public final class Rig {
  public record Pulse(int chain, boolean control, byte[] bytes) {}

  public final Program program;
  private final SimulatedBoard chips;
  private final Engine engine;
  private final List<Pulse> pulses = new ArrayList<>();

  public Rig(String script) {
    this(Path.of("rig.led"), script);
  }

  /** Sends the first update. */
  public Rig(Path file, String script) {
    Compilation compilation = Compiler.compile(file, script);
    assertFalse(compilation.hasErrors(), () -> script + compilation.diagnostics());
    program = compilation.program();
    chips = SimulatedBoard.scrambled(program.board(), 1);
    engine =
        new Engine(
            program,
            (chain, control, bytes) -> {
              pulses.add(new Pulse(chain, control, bytes.clone()));
              chips.send(chain, control, bytes);
            });
    engine.start(0, 0);
    tick(0);
  }

  /** Each diagnostic as its id, the text that it points at, and its message. */
  public static List<String> findings(Path file, String script) {
    List<String> lines = script.lines().toList();
    return Compiler.compile(file, script).diagnostics().stream()
        .filter(found -> found.id() != DiagnosticId.UNUSED)
        .map(
            found ->
                found.id().text() + " [" + text(lines, found.span()) + "] " + found.fullMessage())
        .toList();
  }

  public static void assertOneFinding(String start, Path file, String script) {
    List<String> found = findings(file, script);
    assertEquals(1, found.size(), found::toString);
    assertTrue(found.get(0).startsWith(start), found.get(0));
  }

  /** A file of the outside test data. Skips the test where that folder is absent. */
  public static Path shared(String name) {
    Path folder = Path.of(System.getProperty("ledscript.root")).resolve("../shared").normalize();
    assumeTrue(Files.isDirectory(folder), folder + " is absent");
    return folder.resolve(name);
  }

  /** Returns the pulses of that instant. */
  public List<Pulse> tick(long ms) {
    pulses.clear();
    try {
      engine.tick(ms);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(pulses);
  }

  /** The words of the last update that one MAX chip of the first chain got, in hexadecimal. */
  public List<String> words(int chip) {
    return pulses.stream()
        .filter(pulse -> pulse.chain() == 0)
        .map(Pulse::bytes)
        .map(
            bytes ->
                HexFormat.of()
                    .withUpperCase()
                    .formatHex(bytes, bytes.length - 2 * chip - 2, bytes.length - 2 * chip))
        .toList();
  }

  /** The words that light something on a chain of MAX7219, as "chip:word", nearest chip first. */
  public String litWords() {
    return IntStream.range(0, program.board().chains().get(0).chipCount())
        .boxed()
        .flatMap(
            chip ->
                words(chip).stream()
                    .filter(word -> word.matches("0[1-8](?!00).."))
                    .sorted()
                    .map(word -> chip + ":" + word))
        .collect(Collectors.joining(" "));
  }

  public Frame frame() {
    return chips.frame(0);
  }

  /** The top left corner of the first display, with a space between rows. */
  public String corner(int width, int height) {
    return frame().rows().stream()
        .limit(height)
        .map(row -> row.substring(0, width))
        .collect(Collectors.joining(" "));
  }

  private static String text(List<String> lines, Span span) {
    String line = lines.get(span.line() - 1);
    return line.substring(
        span.column() - 1, span.endLine() == span.line() ? span.endColumn() - 1 : line.length());
  }
}
