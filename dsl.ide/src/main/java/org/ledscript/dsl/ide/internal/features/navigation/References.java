package org.ledscript.dsl.ide.internal.features.navigation;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.lsp4j.Location;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.Symbols;

/** Every use of one name: in a script, its imports, and the scripts that import the declaration. */
public final class References {
  private References() {}

  public static List<Location> find(
      Analysis analysis, int offset, boolean withDeclaration, ScriptSearch search) {
    Set<Location> found = new LinkedHashSet<>();
    symbolAt(analysis, offset)
        .ifPresent(
            symbol ->
                forEachUser(
                    analysis,
                    symbol,
                    search,
                    user ->
                        user.symbols().of(symbol).stream()
                            .filter(each -> withDeclaration || !each.declares())
                            .forEach(each -> found.add(Definitions.location(user, each)))));
    return List.copyOf(found);
  }

  static Optional<Symbols.Symbol> symbolAt(Analysis analysis, int offset) {
    return analysis.symbols().at(analysis.file(), offset).map(Symbols.Occurrence::symbol);
  }

  /** One script is in memory at a time. */
  static void forEachUser(
      Analysis analysis, Symbols.Symbol symbol, ScriptSearch search, Consumer<Analysis> action) {
    action.accept(analysis);
    Path declaredIn = symbol.file();
    if (declaredIn == null) {
      return;
    }
    for (Path script : search.mentioning(analysis.snapshot(), symbol.name(), declaredIn)) {
      search.stopIfCancelled();
      if (!script.equals(analysis.file())) {
        Analysis other = Analysis.of(analysis.snapshot(), script);
        if (other.loaded(declaredIn).isPresent()) {
          action.accept(other);
        }
      }
    }
  }
}
