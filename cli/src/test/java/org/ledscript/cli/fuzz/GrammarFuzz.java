package org.ledscript.cli.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.generate.Generators;
import org.ledscript.dsl.internal.generate.common.GenerationException;
import org.ledscript.dsl.internal.lower.tests.TestCase;
import org.ledscript.dsl.internal.tools.testing.TestRunner;
import org.ledscript.runtime.internal.model.packing.PackedProgram;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.session.Playback;
import org.ledscript.runtime.internal.simulator.session.Setting;

/**
 * Checks scripts from {@link GrammarScripts}, drops the lines that are refused, and generates and
 * plays the rest. Nothing may throw. Run it with assertions on, so that the player checks the
 * proofs too.
 */
public final class GrammarFuzz {
  private static final Path FILE = Path.of("no such folder", "script.led");
  private static final int LINES = 10;
  private static final int PLAYED_MS = 200;

  /** A flat table is played to its end, which can take as long as hundreds of scripts. */
  private static final int FLAT_EVERY = 16;

  private static final long SLOW_MS = 20_000;

  private final Set<DiagnosticId> ids = new TreeSet<>();
  private int lines;
  private int accepted;

  /** The arguments are the first seed, the most scripts, and the most seconds. */
  public static void main(String[] args) {
    GrammarFuzz fuzz = new GrammarFuzz();
    long first = Long.parseLong(args[0]);
    long end = System.nanoTime() + Long.parseLong(args[2]) * 1_000_000_000;
    int failures = 0;
    long seed = first;
    for (;
        seed < first + Long.parseLong(args[1]) && System.nanoTime() < end && failures < 10;
        seed++) {
      failures += fuzz.passes(seed) ? 0 : 1;
    }
    System.out.printf(
        "%d scripts, %d of %d lines accepted, %d kinds of diagnostic, %d failures%n",
        seed - first, fuzz.accepted, fuzz.lines, fuzz.ids.size(), failures);
    System.exit(failures == 0 && fuzz.accepted > 0 ? 0 : 1);
  }

  private boolean passes(long seed) {
    GrammarScripts scripts = new GrammarScripts(seed);
    List<String> own = Stream.generate(scripts::line).limit(LINES).toList();
    lines += LINES;
    long began = System.nanoTime();
    Throwable failure = failureOf(own, seed);
    long ms = (System.nanoTime() - began) / 1_000_000;
    if (failure != null) {
      // One line alone is usually enough.
      System.out.println(
          "seed "
              + seed
              + " fails on:\n"
              + own.stream()
                  .filter(line -> new GrammarFuzz().failureOf(List.of(line), seed) != null)
                  .findFirst()
                  .orElse(String.join("\n", own)));
      failure.printStackTrace(System.out);
    } else if (ms > SLOW_MS) {
      System.out.println("seed " + seed + " took " + ms + " ms:\n" + String.join("\n", own));
    }
    return failure == null;
  }

  private Throwable failureOf(List<String> own, long seed) {
    try {
      Compilation compilation = withoutRefusedLines(own);
      if (!compilation.hasErrors() && !compilation.program().animations().isEmpty()) {
        accepted += compilation.program().animations().size();
        generate(compilation, seed % FLAT_EVERY == 0);
        play(compilation.program(), new Random(seed));
        for (TestCase test : compilation.tests()) {
          TestRunner.run(compilation.program(), test);
        }
      }
      return null;
    } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
      return e;
    }
  }

  private Compilation withoutRefusedLines(List<String> own) {
    List<String> script = new ArrayList<>(GrammarScripts.DECLARATIONS);
    script.addAll(own);
    while (true) {
      Compilation compilation = Compiler.compile(FILE, String.join("\n", script));
      boolean dropped = false;
      for (Diagnostic found : compilation.diagnostics()) {
        ids.add(found.id());
        Fuzz.require(
            !found.message().isBlank() && !found.message().contains("null"),
            "a diagnostic must give its cause: " + found);
        int line = Math.min(script.size(), found.span().line()) - 1;
        if (found.id().severity() == DiagnosticId.Severity.ERROR
            && line >= GrammarScripts.DECLARATIONS.size()) {
          dropped |= !script.set(line, "").isEmpty();
        }
      }
      if (!dropped) {
        return compilation;
      }
    }
  }

  private static void generate(Compilation compilation, boolean flatToo) {
    Program program = compilation.program();
    Fuzz.require(
        PackedProgram.unpack(PackedProgram.pack(program)).equals(program),
        "the packed form holds all of a program");
    for (Generators.Language language : List.of(Generators.Language.C, Generators.Language.JAVA)) {
      for (boolean flat : flatToo ? List.of(false, true) : List.of(false)) {
        try {
          Generators.generate(compilation, new Generators.Options(language, flat, "", ""));
        } catch (GenerationException refusal) {
          Fuzz.require(flat, "what checks can be built: " + refusal.diagnostic());
        }
      }
    }
  }

  private static void play(Program program, Random random) throws IOException {
    for (int animation = 0; animation < program.animations().size(); animation++) {
      List<Setting> settings = new ArrayList<>();
      for (int left = 30; left > 0; left--) {
        int input = random.nextInt(program.inputs().size());
        int item = random.nextInt(program.inputs().get(input).items().size());
        Input element = program.inputs().get(input).element();
        long ms = random.nextInt(4) == 0 ? 0 : random.nextInt(PLAYED_MS / 5);
        if (element instanceof Input.Scalar scalar) {
          long value = random.nextLong(scalar.range().min() - 9L, scalar.range().max() + 9L);
          settings.add(new Setting(ms, input, item, new Setting.Value.Number(value)));
        } else if (element instanceof Input.Text) {
          settings.add(
              new Setting(
                  ms, input, item, new Setting.Value.Text("WW.é€Hi".substring(random.nextInt(8)))));
        }
      }
      new Playback(program).schedule(settings).start(animation).playAtMostUntil(PLAYED_MS);
    }
  }
}
