package org.ledscript.dsl.ide.internal.features.completion;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Explanation;
import org.ledscript.dsl.internal.io.ScriptFiles;
import org.ledscript.dsl.internal.parse.StringLiterals;

/** Proposes what a string may name: a warning or a file. */
record StringProposals(CursorContext site, Path script, Proposals proposals) {
  private static final int MOST_FILES = 500;

  void add() {
    switch (site.word(0) + " " + site.previous()) {
      case "allow allow" -> warnings();
      case "import import" -> files("led");
      case "font from" -> files("bdf|pcf|psfu?|gz|ttf|otf|ttc|h|hpp|c|cpp|ino");
      case "image from" -> files("png|gif|bmp|pbm|xbm|apng|h|hpp|c|cpp|ino");
      default -> {}
    }
  }

  private void warnings() {
    for (DiagnosticId id : DiagnosticId.values()) {
      if (id.severity() == DiagnosticId.Severity.WARNING) {
        proposals.add(id.text(), CompletionItemKind.EnumMember, Explanation.of(id).summary());
      }
    }
  }

  private void files(String extensions) {
    String folder = site.prefix().substring(0, site.prefix().lastIndexOf('/') + 1);
    try (Stream<Path> entries = Files.list(script.resolveSibling(folder))) {
      entries
          .filter(entry -> !entry.equals(script) && !ScriptFiles.isPassedOver(entry))
          .filter(
              entry ->
                  Files.isDirectory(entry)
                      || entry.toString().matches("(?i).*\\.(" + extensions + ")"))
          .limit(MOST_FILES)
          .sorted()
          .forEach(entry -> add(folder, entry));
    } catch (IOException | InvalidPathException e) {
      // A half-typed path need not lead anywhere.
    }
  }

  private void add(String folder, Path entry) {
    String quoted = StringLiterals.quote(String.valueOf(entry.getFileName()));
    String path = folder + quoted.substring(1, quoted.length() - 1);
    if (Files.isDirectory(entry)) {
      proposals.add(path + "/", CompletionItemKind.Folder, "");
    } else {
      proposals.add(path, CompletionItemKind.File, "");
    }
  }
}
