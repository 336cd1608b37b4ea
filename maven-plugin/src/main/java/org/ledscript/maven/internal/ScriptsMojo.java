package org.ledscript.maven.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.print.TextPrinter;
import org.ledscript.dsl.internal.io.FileErrors;
import org.ledscript.dsl.internal.io.ScriptFiles;

/** A goal that works on a project's scripts. */
abstract class ScriptsMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  /** The folder that is searched for .led files. */
  @Parameter(
      property = "ledscript.sourceDirectory",
      defaultValue = "${project.basedir}/src/main/ledscript")
  File sourceDirectory;

  /** Skips the goal. */
  @Parameter(property = "ledscript.skip", defaultValue = "false")
  boolean skip;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skipped()) {
      getLog().info("Skipped");
      return;
    }
    try {
      List<Path> files =
          sourceDirectory.exists()
              ? ScriptFiles.find(List.of(sourceDirectory.toPath()))
              : List.of();
      if (files.isEmpty()) {
        getLog().warn("There is no .led file in " + sourceDirectory);
      }
      run(files.stream().map(Compiler::compile).toList());
    } catch (IOException e) {
      throw new MojoExecutionException(FileErrors.describe(e), e);
    }
  }

  abstract void run(List<Compilation> scripts)
      throws IOException, MojoExecutionException, MojoFailureException;

  boolean skipped() {
    return skip;
  }

  /** Files are named relative to this. */
  final Path base() {
    return project.getBasedir().toPath();
  }

  /** Each diagnostic once, though several scripts import its file. */
  static List<Diagnostic> diagnostics(List<Compilation> scripts) {
    return scripts.stream().flatMap(script -> script.diagnostics().stream()).distinct().toList();
  }

  /** The scripts, and their imports, fonts and images. */
  static List<Path> read(List<Compilation> scripts) {
    return scripts.stream().flatMap(script -> script.dependencies().stream()).toList();
  }

  final void log(List<Diagnostic> diagnostics) {
    TextPrinter printer = new TextPrinter(base(), false);
    for (Diagnostic diagnostic : diagnostics) {
      printer
          .print(diagnostic)
          .lines()
          .forEach(isError(diagnostic) ? getLog()::error : getLog()::warn);
    }
  }

  /** Logs errors alone, as warnings are for the check goal to tell. Returns how many there are. */
  final int logErrors(List<Compilation> scripts) {
    List<Diagnostic> errors = diagnostics(scripts).stream().filter(ScriptsMojo::isError).toList();
    log(errors);
    return errors.size();
  }

  private static boolean isError(Diagnostic diagnostic) {
    return diagnostic.id().severity() == DiagnosticId.Severity.ERROR;
  }
}
