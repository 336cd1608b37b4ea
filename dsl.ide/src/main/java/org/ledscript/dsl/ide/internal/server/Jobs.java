package org.ledscript.dsl.ide.internal.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.ledscript.dsl.ide.internal.protocol.GenerateParams;
import org.ledscript.dsl.ide.internal.protocol.Generated;
import org.ledscript.dsl.ide.internal.protocol.TestParams;
import org.ledscript.dsl.ide.internal.protocol.TestRun;
import org.ledscript.dsl.ide.internal.workspace.Checked;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.generate.Generators;
import org.ledscript.dsl.internal.generate.OutputFolder;
import org.ledscript.dsl.internal.generate.common.GeneratedFile;
import org.ledscript.dsl.internal.generate.common.GenerationException;
import org.ledscript.dsl.internal.io.FileErrors;
import org.ledscript.dsl.internal.lower.tests.TestCase;
import org.ledscript.dsl.internal.tools.testing.PictureDiff;
import org.ledscript.dsl.internal.tools.testing.TestResult;
import org.ledscript.dsl.internal.tools.testing.TestRunner;
import org.ledscript.runtime.internal.model.program.Program;

/** Runs tests and generators on a checked script. */
final class Jobs {
  private Jobs() {}

  static Generated generate(Checked script, GenerateParams params) {
    return script.ifPlayable(
        program -> generate(script.compilation(), params),
        problem -> new Generated(problem, List.of()));
  }

  private static Generated generate(Compilation compilation, GenerateParams params) {
    try {
      Generators.Language language =
          Generators.Language.valueOf(params.target().toUpperCase(Locale.ROOT));
      String javaPackage = Objects.requireNonNullElse(params.packageName(), "");
      Generators.Options options = new Generators.Options(language, false, javaPackage, "");
      List<GeneratedFile> files = Generators.generate(compilation, options);
      // Arduino wants a sketch in a folder of its own name.
      String folder =
          files.stream()
              .map(GeneratedFile::name)
              .filter(name -> name.endsWith(".ino"))
              .map(name -> name.replaceFirst("\\.ino$", "/"))
              .findFirst()
              .orElse("");
      if (params.folder() != null) {
        Path place = Path.of(params.folder(), folder);
        files =
            write(files, new OutputFolder(place, compilation.dependencies(), options.renaming()));
      }
      return new Generated(
          null,
          files.stream()
              .map(file -> new Generated.File(folder + file.name(), file.text(), file.starter()))
              .toList());
    } catch (GenerationException e) {
      return new Generated(e.diagnostic().fullMessage(), List.of());
    } catch (IllegalArgumentException e) {
      return new Generated(e.getMessage(), List.of());
    } catch (IOException e) {
      return new Generated(FileErrors.describe(e), List.of());
    }
  }

  private static List<GeneratedFile> write(List<GeneratedFile> files, OutputFolder output)
      throws IOException {
    List<GeneratedFile> written = new ArrayList<>();
    for (GeneratedFile file : files) {
      if (output.add(file)) {
        written.add(file);
      }
    }
    output.write();
    return written;
  }

  static TestRun test(Checked script, TestParams params) {
    List<TestCase> tests =
        script.compilation().tests().stream()
            .filter(test -> params.name() == null || test.title().equals(params.name()))
            .toList();
    return script.ifPlayable(
        program ->
            new TestRun(
                tests.isEmpty() ? "There is no test to run" : null,
                tests.stream().map(test -> run(script, program, test)).toList()),
        problem -> new TestRun(problem, List.of()));
  }

  private static TestRun.Outcome run(Checked script, Program program, TestCase test) {
    try {
      TestResult result = TestRunner.run(program, test);
      TestResult.Failure failure = result.failure();
      double ms = result.nanos() / 1e6;
      if (failure == null) {
        return new TestRun.Outcome(test.title(), true, "", ms, null);
      }
      PictureDiff diff = failure.diff();
      return new TestRun.Outcome(
          test.title(),
          false,
          "line " + failure.span().line() + ": " + result.report(),
          ms,
          new TestRun.Failure(
              script.text(failure.span().file()).range(failure.span()),
              failure.message(),
              diff == null ? null : diff.expected(),
              diff == null ? null : diff.found()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
