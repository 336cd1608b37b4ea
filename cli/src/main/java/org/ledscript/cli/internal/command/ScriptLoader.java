package org.ledscript.cli.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.print.TextPrinter;
import org.ledscript.dsl.internal.io.ScriptFiles;
import org.ledscript.runtime.internal.model.program.Program;

/** How every command reads scripts and tells of their faults. */
final class ScriptLoader {
  private static final long HEAP_FOR_ANY_SCRIPT = 256L << 20;

  private final Io io;
  private final Set<Path> read = ConcurrentHashMap.newKeySet();

  ScriptLoader(Io io) {
    this.io = io;
  }

  /** The scripts that files and folders stand for; at least one. */
  static List<Path> find(List<Path> paths) throws IOException {
    List<Path> files = ScriptFiles.find(paths);
    if (files.isEmpty()) {
      throw Failure.usage(
          paths.stream()
              .map(Path::toString)
              .collect(Collectors.joining(", ", "there is no .led file in ", "")));
    }
    return files;
  }

  /** Compiles a script, and prints nothing. */
  Compilation compile(Path file) {
    if (Files.notExists(file)) {
      throw new UncheckedIOException(new NoSuchFileException(file.toString()));
    }
    if (Files.isDirectory(file)) {
      throw Failure.usage(file + " is a folder; name a script in it");
    }
    Compilation compilation = Compiler.compile(file);
    read.add(file);
    read.addAll(compilation.dependencies());
    return compilation;
  }

  /** The scripts compiled so far, and their imports, fonts and images. */
  Set<Path> read() {
    return read;
  }

  /** The diagnostics of one or more scripts, in their order. Prints nothing. */
  List<Diagnostic> diagnose(List<Path> files) {
    // The first alone, so that EMF has filled its lazy tables before threads share them.
    List<Diagnostic> found = new ArrayList<>(compile(files.get(0)).diagnostics());
    Stream<Path> rest = files.subList(1, files.size()).stream();
    Runtime jvm = Runtime.getRuntime();
    boolean room = jvm.maxMemory() / jvm.availableProcessors() >= HEAP_FOR_ANY_SCRIPT;
    (room ? rest.parallel() : rest)
        .map(file -> compile(file).diagnostics())
        .forEachOrdered(found::addAll);
    return found;
  }

  /** Prints diagnostics on stderr. */
  void print(List<Diagnostic> diagnostics) {
    if (!diagnostics.isEmpty()) {
      io.err().print(new TextPrinter(Path.of(""), io.colourOnErr()).print(diagnostics));
    }
  }

  /** Compiles a script, prints its diagnostics, and ends the command if any is an error. */
  CompiledScript load(Path file) {
    return accept(compile(file));
  }

  /** As {@link #load}, for what is compiled already. */
  CompiledScript accept(Compilation compilation) {
    print(compilation.diagnostics());
    Program program = compilation.program();
    if (program == null || compilation.hasErrors()) {
      throw Failure.reported(ExitCode.FAILED);
    }
    return new CompiledScript(program, compilation);
  }
}
