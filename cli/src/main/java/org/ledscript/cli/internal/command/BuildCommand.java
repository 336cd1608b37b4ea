package org.ledscript.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.generate.Generators;
import org.ledscript.dsl.internal.generate.OutputFolder;
import org.ledscript.dsl.internal.generate.common.GeneratedFile;
import org.ledscript.dsl.internal.generate.common.GenerationException;
import org.ledscript.dsl.internal.io.OutputFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compile a script to C, Java, an Arduino sketch or an ESPHome component.")
final class BuildCommand implements Subcommand {
  private static final String RENAMING = "give the code another name with --name";

  @Parameters(paramLabel = "FILE", description = "The script.")
  private Path file = Path.of("");

  @Option(
      names = "--target",
      required = true,
      paramLabel = "c|java|arduino|esphome",
      description = "What to generate.")
  private String target = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder, which is made if need be. For arduino it is the sketch folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--flat",
      description = "Plain tables of timed register writes, in place of a player.")
  private boolean flat;

  @Option(names = "--package", paramLabel = "NAME", description = "The Java package.")
  private String javaPackage = "";

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The name of the files, and the C prefix or Java class. Default: the script's.")
  private String name = "";

  @Option(
      names = "--depfile",
      paramLabel = "FILE",
      description = "Write a rule for make that lists the imports, fonts and images.")
  private @Nullable Path depfile;

  @Override
  public int run(Io io) throws IOException {
    Generators.Language language = language();
    if (language != Generators.Language.JAVA && !javaPackage.isEmpty()) {
      throw Failure.usage("--package is for --target java; leave it out");
    }
    ScriptLoader scripts = new ScriptLoader(io);
    Compilation compilation = scripts.load(file).compilation();
    String folderName = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "");
    try {
      Generators.Options options =
          new Generators.Options(language, flat, javaPackage, folderName, name, RENAMING);
      Generators.warnings(compilation, options).forEach(io::warning);
      OutputFolder output = new OutputFolder(folder, scripts.read(), RENAMING);
      write(io, output, compilation, options);
      return ExitCode.OK;
    } catch (GenerationException e) {
      scripts.print(List.of(e.diagnostic()));
      return ExitCode.FAILED;
    } catch (IllegalArgumentException e) {
      throw Failure.usage(String.valueOf(e.getMessage()));
    }
  }

  private void write(Io io, OutputFolder output, Compilation script, Generators.Options options)
      throws IOException, GenerationException {
    List<GeneratedFile> files = Generators.generate(script, options);
    List<Path> regenerated = new ArrayList<>();
    for (GeneratedFile file : files) {
      Path path = folder.resolve(file.name());
      if (!output.add(file)) {
        io.note("kept your " + path + "; delete it to get a new one");
        String kept = new String(Files.readAllBytes(OutputFiles.destination(path)), UTF_8);
        Generators.faultOfKept(script, options, kept)
            .ifPresent(fault -> io.warning(path + ": " + fault));
      } else if (!file.starter()) {
        regenerated.add(path);
      }
    }
    if (depfile != null) {
      String rule = MakeRule.of(regenerated, script.dependencies());
      output.add(depfile, rule, MakeRule::isOne, "give --depfile another name");
    }
    output.write();
    files.forEach(file -> io.out().print(folder.resolve(file.name()) + "\n"));
  }

  private Generators.Language language() {
    for (Generators.Language language : Generators.Language.values()) {
      if (language.name().equalsIgnoreCase(target)) {
        return language;
      }
    }
    throw Failure.usage("there is no target '" + target + "'; choose c, java, arduino or esphome");
  }
}
