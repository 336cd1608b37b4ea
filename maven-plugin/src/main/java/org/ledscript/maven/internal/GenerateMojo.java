package org.ledscript.maven.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.diagnostics.print.FileNames;
import org.ledscript.dsl.internal.diagnostics.print.Tally;
import org.ledscript.dsl.internal.generate.Generators;
import org.ledscript.dsl.internal.generate.OutputFolder;
import org.ledscript.dsl.internal.generate.common.GeneratedFile;
import org.ledscript.dsl.internal.generate.common.GenerationException;
import org.ledscript.dsl.internal.io.InputFiles;

/** Generates code from each script that has an animation. Java joins the project's sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends ScriptsMojo {
  private static final String RENAMING = "give the code another name in the goal's <names>";

  /** java, c or esphome. */
  @Parameter(property = "ledscript.target", defaultValue = "java")
  String target;

  /** The package of generated Java. */
  @Parameter(property = "ledscript.packageName", defaultValue = "${project.groupId}")
  @Nullable String packageName;

  /** Generates plain tables of timed register writes, for animations that read no input. */
  @Parameter(property = "ledscript.flat", defaultValue = "false")
  boolean flat;

  /**
   * Other names for the files and the C prefix or Java class, each as SCRIPT=NAME, with the script
   * relative to the source directory.
   */
  @Parameter(property = "ledscript.names")
  @Nullable List<String> names;

  /** Where the files go. */
  @Parameter(
      property = "ledscript.outputDirectory",
      defaultValue = "${project.build.directory}/generated-sources/ledscript")
  File outputDirectory;

  @Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true)
  String executionId;

  @Override
  void run(List<Compilation> scripts)
      throws IOException, MojoExecutionException, MojoFailureException {
    Generators.Language language = language();
    Map<Path, String> chosen = chosenNames(scripts);
    int errors = logErrors(scripts);
    if (errors > 0) {
      throw new MojoFailureException(
          "Nothing was generated, because of " + Tally.count(errors, "error"));
    }
    OutputFolder output = new OutputFolder(outputDirectory.toPath(), read(scripts), RENAMING);
    // Many file systems ignore letter case.
    Map<String, Path> owners = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Compilation script : scripts) {
      for (GeneratedFile file :
          generate(script, language, chosen.getOrDefault(script.file(), ""))) {
        Path other = owners.put(file.name(), script.file());
        if (other != null) {
          throw new MojoFailureException(
              FileNames.shown(base(), other)
                  + " and "
                  + FileNames.shown(base(), script.file())
                  + " both give "
                  + file.name()
                  + "; rename one, or "
                  + RENAMING);
        }
        output.add(file);
      }
    }
    write(output, owners.keySet());
    if (language == Generators.Language.JAVA) {
      project.addCompileSourceRoot(outputDirectory.getPath());
    }
    getLog()
        .info(
            Tally.count(owners.size(), "file")
                + " in "
                + FileNames.shown(base(), outputDirectory.toPath()));
  }

  private Generators.Language language() throws MojoExecutionException {
    return switch (target.toLowerCase(Locale.ROOT)) {
      case "java" -> Generators.Language.JAVA;
      case "c" -> Generators.Language.C;
      case "esphome" -> Generators.Language.ESPHOME;
      default ->
          throw new MojoExecutionException(
              "The target is '" + target + "'; choose java, c or esphome");
    };
  }

  private Map<Path, String> chosenNames(List<Compilation> scripts) throws MojoExecutionException {
    Map<Path, String> chosen = new HashMap<>();
    for (String entry : Objects.requireNonNullElse(names, List.<String>of())) {
      int equals = entry.lastIndexOf('=');
      Path named =
          sourceDirectory.toPath().resolve(entry.substring(0, Math.max(0, equals)).strip());
      Path file = InputFiles.asSaved(named.toAbsolutePath().normalize());
      if (scripts.stream().noneMatch(script -> script.file().equals(file))) {
        throw new MojoExecutionException(
            "'"
                + entry
                + "' in <names> names no script in "
                + FileNames.shown(base(), sourceDirectory.toPath())
                + "; write it like main.led=sign");
      }
      chosen.put(file, entry.substring(equals + 1).strip());
    }
    return chosen;
  }

  private List<GeneratedFile> generate(
      Compilation script, Generators.Language language, String name)
      throws MojoExecutionException, MojoFailureException {
    if (Objects.requireNonNull(script.program()).animations().isEmpty()) {
      return List.of();
    }
    try {
      Generators.Options options =
          new Generators.Options(
              language, flat, Objects.requireNonNullElse(packageName, ""), "", name, RENAMING);
      Generators.warnings(script, options).forEach(getLog()::warn);
      return Generators.generate(script, options);
    } catch (GenerationException e) {
      log(List.of(e.diagnostic()));
      throw new MojoFailureException("Nothing was generated, because of 1 error");
    } catch (IllegalArgumentException e) {
      throw new MojoExecutionException("Fix packageName or names: " + e.getMessage());
    }
  }

  /** Also removes what this execution wrote last time for a script that has since gone. */
  private void write(OutputFolder output, Set<String> written) throws IOException {
    Path record =
        outputDirectory.toPath().resolve(".ledscript-" + executionId.replaceAll("\\W", "_"));
    List<String> before = Files.exists(record) ? Files.readAllLines(record) : List.of();
    output.add(record, String.join("\n", written), text -> true, "choose another folder");
    output.write();
    for (String name : before) {
      output.removeStale(name);
    }
  }
}
