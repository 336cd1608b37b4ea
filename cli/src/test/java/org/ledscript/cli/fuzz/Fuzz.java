package org.ledscript.cli.fuzz;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ledscript.dsl.internal.io.BadFileException;

/** What Jazzer calls; {@code .ci/steps/fuzz} starts it. An input's first byte picks the subject. */
public final class Fuzz {
  /** Takes any bytes. It may refuse them with a {@link BadFileException}, but in no other way. */
  @FunctionalInterface
  interface Reader {
    void read(byte[] bytes) throws IOException, BadFileException;
  }

  record Subject(Reader reader, List<byte[]> seeds) {}

  private static final List<Subject> SUBJECTS = new ArrayList<>();

  private Fuzz() {}

  /** Takes a folder to work in, whose {@code corpus} gets the seeds, and the subjects' names. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    for (int i = 1; i < arguments.length; i++) {
      Subject subject = subject(arguments[i], folder);
      for (int n = 0; n < subject.seeds().size(); n++) {
        byte[] seed = Bytes.concat(new byte[] {(byte) SUBJECTS.size()}, subject.seeds().get(n));
        Files.write(folder.resolve("corpus").resolve(arguments[i] + n), seed);
      }
      SUBJECTS.add(subject);
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    try {
      SUBJECTS
          .get((input[0] & 0xFF) % SUBJECTS.size())
          .reader()
          .read(Arrays.copyOfRange(input, 1, input.length));
    } catch (BadFileException refusal) {
      require(!refusal.getMessage().isBlank(), "a refusal must give its cause");
    }
  }

  static void require(boolean holds, String rule) {
    if (!holds) {
      throw new AssertionError(rule);
    }
  }

  private static Subject subject(String name, Path folder) throws IOException {
    Path samples = folder.resolveSibling("samples");
    return switch (name) {
      case "text" -> new ScriptSubjects(folder).text();
      case "edits" -> new ScriptSubjects(folder).edits();
      case "bdf" -> ArtSubjects.bdf();
      case "pcf", "psf", "c-font" -> ArtSubjects.font(0, ArtSubjects.samples(samples, name));
      case "ttf", "otf" -> ArtSubjects.font(8, ArtSubjects.samples(samples, name));
      case "apng", "c-art" -> ArtSubjects.image(ArtSubjects.samples(samples, name));
      case "pbm", "xbm", "gif", "png", "bmp" -> ArtSubjects.image(name);
      case "trace", "vcd", "sr", "csv" -> new CaptureSubjects(folder).named(name);
      default -> throw new IllegalArgumentException("there is no subject " + name);
    };
  }
}
