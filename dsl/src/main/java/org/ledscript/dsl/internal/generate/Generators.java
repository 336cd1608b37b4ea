package org.ledscript.dsl.internal.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.generate.c.CFiles;
import org.ledscript.dsl.internal.generate.common.GeneratedFile;
import org.ledscript.dsl.internal.generate.common.GenerationException;
import org.ledscript.dsl.internal.generate.common.MappedProgram;
import org.ledscript.dsl.internal.generate.flat.Flattener;
import org.ledscript.dsl.internal.generate.java.JavaClass;

/** The way into the generators. The same script always gives the same files. */
public final class Generators {
  /** What to generate. */
  public enum Language {
    C,
    JAVA,
    ARDUINO
  }

  /**
   * @param flat plain tables of timed writes in place of a player
   * @param javaPackage empty for the default package
   * @param folderName the output folder's own name, which an Arduino sketch must share; if empty,
   *     the sketch is named after the script
   */
  public record Options(Language language, boolean flat, String javaPackage, String folderName) {
    public static Options of(Language language) {
      return new Options(language, false, "", "");
    }
  }

  private Generators() {}

  /**
   * Generates from a compilation that has a program.
   *
   * @throws GenerationException if the script cannot take this form
   * @throws IllegalArgumentException if the package is none that Java allows
   */
  public static List<GeneratedFile> generate(Compilation compilation, Options options)
      throws GenerationException {
    MappedProgram script = script(compilation);
    if (script.program().animations().isEmpty()) {
      throw script.refusal(
          script,
          DiagnosticId.UNKNOWN_NAME,
          "the script has no animation, so there is nothing to generate",
          "add one, or build the script that imports this file");
    }
    if (options.language == Language.JAVA) {
      JavaClass generated = new JavaClass(script, options.javaPackage);
      return List.of(options.flat ? generated.flat(Flattener.flatten(script)) : generated.player());
    }
    CFiles c =
        options.flat ? CFiles.flat(script, Flattener.flatten(script)) : CFiles.player(script);
    List<GeneratedFile> files = new ArrayList<>(c.files());
    if (options.language == Language.ARDUINO) {
      files.add(c.sketch(options.folderName));
    }
    return files;
  }

  /** The bytes of each kind of table in the generated C, such as "pictures" and "glyphs". */
  public static Map<String, Integer> tableBytes(Compilation compilation) {
    MappedProgram script = script(compilation);
    return script.program().animations().isEmpty() ? Map.of() : CFiles.player(script).tableBytes();
  }

  private static MappedProgram script(Compilation compilation) {
    return new MappedProgram(
        compilation.file(), Objects.requireNonNull(compilation.program()), compilation.sources());
  }
}
