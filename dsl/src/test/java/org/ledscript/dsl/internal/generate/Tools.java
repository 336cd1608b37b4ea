package org.ledscript.dsl.internal.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.generate.common.GeneratedFile;
import org.ledscript.dsl.internal.generate.common.GenerationException;
import org.ledscript.dsl.internal.io.OutputFiles;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Reads;

/** Runs compilers and what they made. */
final class Tools {
  static final List<String> STRICT =
      List.of("-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Werror");
  static final Path ROOT = Path.of(System.getProperty("ledscript.root"));

  private Tools() {}

  /** The output of a command that must succeed. A word may be a list of words. */
  static String run(Path folder, Object... words) throws IOException, InterruptedException {
    List<String> command =
        Stream.of(words)
            .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
            .map(Object::toString)
            .toList();
    Path output = Files.createTempFile(folder, "output", ".txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      fail(command + " hangs");
    }
    String text = Files.readString(output);
    assertEquals(
        0,
        process.exitValue(),
        () -> command + "\n" + text.substring(Math.max(0, text.length() - 4000)));
    return text;
  }

  static List<GeneratedFile> generate(
      Compilation compilation, Generators.Language language, boolean flat, Path folder)
      throws IOException, GenerationException {
    assertFalse(compilation.hasErrors(), compilation.diagnostics()::toString);
    List<GeneratedFile> files =
        Generators.generate(
            compilation,
            new Generators.Options(language, flat, "", folder.getFileName().toString()));
    for (GeneratedFile file : files) {
      OutputFiles.write(folder.resolve(file.name()), file.text());
    }
    return files;
  }

  /** The examples and, if the shared folder is there, its samples. */
  static List<Path> scripts() throws IOException {
    List<Path> scripts = new ArrayList<>();
    for (Path folder :
        List.of(
            ROOT.resolve("examples"),
            ROOT.resolve("bench/firmware"),
            ROOT.resolve("../shared/samples"))) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.list(folder)) {
          files.filter(file -> file.toString().endsWith(".led")).sorted().forEach(scripts::add);
        }
      }
    }
    return scripts;
  }

  static boolean readsInputs(Program program) {
    return program.animations().stream()
        .flatMap(animation -> program.reachable(animation.body()).stream())
        .anyMatch(statement -> !new Reads().add(statement).inputs().isEmpty());
  }
}
