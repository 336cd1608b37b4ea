package org.ledscript.dsl.ide.internal.features.navigation;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.Symbols;
import org.ledscript.dsl.ide.internal.workspace.Uris;
import org.ledscript.dsl.ide.internal.workspace.WorkspaceSnapshot;
import org.ledscript.dsl.internal.ast.Declaration;
import org.ledscript.dsl.internal.io.InputFiles;
import org.ledscript.dsl.internal.parse.ScriptResources;
import org.ledscript.dsl.internal.parse.StringLiterals;

/**
 * Mends the paths after {@code import} and {@code from}, before files or folders are renamed or
 * moved.
 */
public final class FileRenames {
  private final Map<Path, Path> moves = new LinkedHashMap<>();

  private FileRenames(List<FileRename> files) {
    files.forEach(file -> moves.put(Uris.toPath(file.getOldUri()), Uris.toPath(file.getNewUri())));
  }

  /** The edits name the scripts where they are before the move. */
  public static WorkspaceEdit edit(
      WorkspaceSnapshot snapshot, List<FileRename> files, ScriptSearch search) {
    FileRenames renames = new FileRenames(files);
    Map<String, List<TextEdit>> changes = new TreeMap<>();
    for (Path script : search.naming(snapshot, renames.moves.keySet())) {
      search.stopIfCancelled();
      List<TextEdit> edits = renames.edits(Analysis.of(snapshot, script));
      if (!edits.isEmpty()) {
        changes.put(snapshot.uri(script), edits);
      }
    }
    return new WorkspaceEdit(changes);
  }

  private List<TextEdit> edits(Analysis script) {
    List<TextEdit> edits = new ArrayList<>();
    for (Declaration declaration : ScriptResources.declarations(script.resource())) {
      EStructuralFeature feature = declaration.eClass().getEStructuralFeature("path");
      if (feature != null && declaration.eGet(feature) instanceof String path) {
        mended(script.file(), path)
            .ifPresent(
                now ->
                    Symbols.node(declaration, feature)
                        .ifPresent(
                            node ->
                                edits.add(
                                    new TextEdit(
                                        script.text().range(node), StringLiterals.quote(now)))));
      }
    }
    return edits;
  }

  /** Empty if the path will lead to the same file as it stands. */
  private Optional<String> mended(Path script, String written) {
    try {
      Path path = Path.of(written);
      Path target = moved(InputFiles.asSaved(script.resolveSibling(path).normalize()));
      Path folder = moved(script).resolveSibling("");
      if (InputFiles.asSaved(folder.resolve(path).normalize()).equals(target)) {
        return Optional.empty();
      }
      boolean relative = !path.isAbsolute() && Objects.equals(folder.getRoot(), target.getRoot());
      return Optional.of(
          (relative ? folder.relativize(target) : target)
              .toString()
              .replace(script.getFileSystem().getSeparator(), "/"));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private Path moved(Path path) {
    return moves.entrySet().stream()
        .filter(move -> path.startsWith(move.getKey()))
        .findFirst()
        .map(move -> move.getValue().resolve(move.getKey().relativize(path)))
        .orElse(path);
  }
}
