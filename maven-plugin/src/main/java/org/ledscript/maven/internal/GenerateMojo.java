package org.ledscript.maven.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
import org.ledscript.dsl.internal.generate.common.GeneratedFile;
import org.ledscript.dsl.internal.generate.common.GenerationException;
import org.ledscript.dsl.internal.io.OutputFiles;

/** Generates Java or C from each script that has an animation. Java joins the project's sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends ScriptsMojo {
  /** java or c. */
  @Parameter(property = "ledscript.target", defaultValue = "java")
  String target;

  /** The package of generated Java. */
  @Parameter(property = "ledscript.packageName", defaultValue = "${project.groupId}")
  @Nullable String packageName;

  /** Generates plain tables of timed register writes, for animations that read no input. */
  @Parameter(property = "ledscript.flat", defaultValue = "false")
  boolean flat;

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
    Generators.Options options =
        new Generators.Options(language(), flat, Objects.requireNonNullElse(packageName, ""), "");
    int errors = logErrors(scripts);
    if (errors > 0) {
      throw new MojoFailureException(
          "Nothing was generated, because of " + Tally.count(errors, "error"));
    }
    Map<String, String> texts = new TreeMap<>();
    // Many file systems ignore letter case.
    Map<String, Path> owners = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Compilation script : scripts) {
      for (GeneratedFile file : generate(script, options)) {
        Path other = owners.put(file.name(), script.file());
        if (other != null) {
          throw new MojoFailureException(
              FileNames.shown(base(), other)
                  + " and "
                  + FileNames.shown(base(), script.file())
                  + " both give "
                  + file.name()
                  + "; rename one");
        }
        texts.put(file.name(), file.text());
      }
    }
    write(texts);
    if (options.language() == Generators.Language.JAVA) {
      project.addCompileSourceRoot(outputDirectory.getPath());
    }
    getLog()
        .info(
            Tally.count(texts.size(), "file")
                + " in "
                + FileNames.shown(base(), outputDirectory.toPath()));
  }

  private Generators.Language language() throws MojoExecutionException {
    return switch (target.toLowerCase(Locale.ROOT)) {
      case "java" -> Generators.Language.JAVA;
      case "c" -> Generators.Language.C;
      default ->
          throw new MojoExecutionException("The target is '" + target + "'; choose java or c");
    };
  }

  private List<GeneratedFile> generate(Compilation script, Generators.Options options)
      throws MojoExecutionException, MojoFailureException {
    if (Objects.requireNonNull(script.program()).animations().isEmpty()) {
      return List.of();
    }
    try {
      return Generators.generate(script, options);
    } catch (GenerationException e) {
      log(List.of(e.diagnostic()));
      throw new MojoFailureException("Nothing was generated, because of 1 error");
    } catch (IllegalArgumentException e) {
      throw new MojoExecutionException("Set packageName: " + e.getMessage());
    }
  }

  /** Also removes what this execution wrote last time for a script that has since gone. */
  private void write(Map<String, String> texts) throws IOException {
    Path folder = outputDirectory.toPath();
    Path record = folder.resolve(".ledscript-" + executionId.replaceAll("\\W", "_"));
    for (String name : Files.exists(record) ? Files.readAllLines(record) : List.<String>of()) {
      if (!texts.containsKey(name) && !name.isBlank()) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
    for (Map.Entry<String, String> file : texts.entrySet()) {
      OutputFiles.write(folder.resolve(file.getKey()), file.getValue());
    }
    OutputFiles.write(record, String.join("\n", texts.keySet()));
  }
}
