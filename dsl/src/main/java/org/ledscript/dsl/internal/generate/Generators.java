package org.ledscript.dsl.internal.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.generate.c.ArduinoSketch;
import org.ledscript.dsl.internal.generate.c.CFiles;
import org.ledscript.dsl.internal.generate.c.EsphomeComponent;
import org.ledscript.dsl.internal.generate.c.PlayerSize;
import org.ledscript.dsl.internal.generate.common.GeneratedFile;
import org.ledscript.dsl.internal.generate.common.GenerationException;
import org.ledscript.dsl.internal.generate.common.MappedProgram;
import org.ledscript.dsl.internal.generate.flat.FlatSubset;
import org.ledscript.dsl.internal.generate.flat.Flattener;
import org.ledscript.dsl.internal.generate.java.JavaClass;

/** The entry point of the generators. The same script always gives the same files. */
public final class Generators {
  /** What to generate. */
  public enum Language {
    C,
    JAVA,
    ARDUINO,
    ESPHOME
  }

  /**
   * @param flat plain tables of timed writes in place of a player
   * @param javaPackage empty for the default package
   * @param folderName the output folder's own name, which an Arduino sketch must share; if empty,
   *     the sketch is named as the other files are
   * @param name for the files, the prefix and the class; if empty, the script's
   * @param renaming how this tool's user gives another name, as in "add --name NAME"
   */
  public record Options(
      Language language,
      boolean flat,
      String javaPackage,
      String folderName,
      String name,
      String renaming) {
    /** For a tool whose output is always named after the script. */
    public Options(Language language, boolean flat, String javaPackage, String folderName) {
      this(language, flat, javaPackage, folderName, "", "rename the script");
    }

    /**
     * @throws IllegalArgumentException if the name is none that files and functions can share
     */
    public Options {
      if (!name.matches("([A-Za-z][\\w-]{0,99})?")) {
        throw new IllegalArgumentException(
            "'"
                + name
                + "' cannot name files and functions; write a letter and then at most 99 letters, digits, _ or -, as in front_sign");
      }
    }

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
    MappedProgram script = script(compilation, options.name);
    if (script.program().animations().isEmpty()) {
      throw script.refusal(
          script,
          DiagnosticId.UNKNOWN_NAME,
          "the script has no animation, so there is nothing to generate",
          "add one, or build the script that imports this file");
    }
    Optional<String> hidden = hiddenHeader(script.stem(), options.language);
    if (hidden.isPresent() && options.name.isEmpty()) {
      throw script.refusal(script, DiagnosticId.DUPLICATE_NAME, hidden.get(), options.renaming);
    }
    if (options.flat) {
      script = FlatSubset.of(script).script();
    }
    if (options.language == Language.JAVA) {
      JavaClass generated = new JavaClass(script, options.javaPackage);
      return List.of(options.flat ? generated.flat(Flattener.flatten(script)) : generated.player());
    }
    CFiles c =
        options.flat ? CFiles.flat(script, Flattener.flatten(script)) : CFiles.player(script);
    if (options.language == Language.ESPHOME) {
      return new EsphomeComponent(script, !options.flat).files(c.files());
    }
    List<GeneratedFile> files = new ArrayList<>(c.files());
    if (options.language == Language.ARDUINO) {
      files.addAll(new ArduinoSketch(script).files(options.folderName, !options.flat));
    }
    return files;
  }

  /**
   * What the user should know of the files that {@link #generate} gives. A name that was asked for
   * is taken even if it hides a header, so that firmware which uses it goes on building.
   */
  public static List<String> warnings(Compilation compilation, Options options)
      throws GenerationException {
    List<String> warnings =
        new ArrayList<>(hiddenHeader(options.name, options.language).stream().toList());
    if (options.flat) {
      warnings.addAll(FlatSubset.of(script(compilation, options.name)).omissions());
    }
    return warnings;
  }

  /** What is wrong with a starter that the user has kept, where no compiler would say so. */
  public static Optional<String> faultOfKept(
      Compilation compilation, Options options, String keptText) {
    return options.language == Language.ARDUINO
        ? new ArduinoSketch(script(compilation, options.name)).faultOf(keptText)
        : Optional.empty();
  }

  /** What the generated C takes; empty if there is no animation, and so no C. */
  public static Optional<PlayerSize> playerSize(Compilation compilation) {
    return Optional.of(script(compilation, ""))
        .filter(script -> !script.program().animations().isEmpty())
        .map(script -> PlayerSize.of(CFiles.player(script)));
  }

  private static Optional<String> hiddenHeader(String stem, Language language) {
    return SystemHeaders.ownerOf(stem, language)
        .map(owner -> stem + ".h would hide " + owner + " header of that name");
  }

  private static MappedProgram script(Compilation compilation, String name) {
    return new MappedProgram(
        compilation.file(),
        name.isEmpty() ? MappedProgram.stemOf(compilation.file()) : name,
        Objects.requireNonNull(compilation.program()),
        compilation.sources());
  }
}
