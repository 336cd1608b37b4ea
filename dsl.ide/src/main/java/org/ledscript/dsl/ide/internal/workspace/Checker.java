package org.ledscript.dsl.ide.internal.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * Keeps the analyses of the open scripts, and their published diagnostics, up to date. One thread
 * at a time may ask for an analysis or a refresh; any may call the rest.
 */
public final class Checker {
  private final Consumer<PublishDiagnosticsParams> publisher;
  private final Map<Path, Analysis> analyses = new HashMap<>();
  private final Map<Path, Checked> scripts = new ConcurrentHashMap<>();
  private final Map<Path, String> publishedUris = new HashMap<>();

  public Checker(Consumer<PublishDiagnosticsParams> publisher) {
    this.publisher = publisher;
  }

  /** The present analysis of a script, open or not. */
  public Analysis analysis(WorkspaceSnapshot snapshot, Path file) {
    refresh(snapshot);
    Analysis kept = analyses.get(file);
    return kept != null ? kept.within(snapshot) : compile(snapshot, file);
  }

  /** The present findings of a script, open or not. */
  public Checked checked(WorkspaceSnapshot snapshot, Path file) {
    Checked kept = scripts.get(file);
    return kept != null && kept.isCurrent(snapshot::stamp)
        ? kept
        : Checked.of(compile(snapshot, file), snapshot::stamp);
  }

  /**
   * The findings of a script for one who asks many times a second. Those of an open script may be
   * an edit behind, so that it is not compiled twice.
   */
  public Checked latest(WorkspaceSnapshot snapshot, Path file, @Nullable Checked earlier) {
    Checked kept = scripts.get(file);
    if (kept != null) {
      return kept;
    }
    boolean usable =
        earlier != null
            && earlier.compilation().file().equals(file)
            && (snapshot.files().contains(file) || earlier.isCurrent(snapshot::stamp));
    return usable ? Objects.requireNonNull(earlier) : checked(snapshot, file);
  }

  /** Whether a file that an open script reads has changed since it was checked. */
  public boolean isStale(WorkspaceSnapshot snapshot) {
    return !scripts.values().stream().allMatch(script -> script.isCurrent(snapshot::stamp));
  }

  /** Checks again each open script that has changed, or that reads a file that has. */
  public void refresh(WorkspaceSnapshot snapshot) {
    Set<Path> affected = new LinkedHashSet<>();
    for (Path closed : List.copyOf(scripts.keySet())) {
      if (!snapshot.files().contains(closed)) {
        affected.addAll(forget(closed));
      }
    }
    // Taken before compiling wherever possible, so that a save in the meantime is not missed.
    Map<Path, Object> now = new HashMap<>();
    Function<Path, Object> stamp = file -> now.computeIfAbsent(file, snapshot::stamp);
    for (Checked script : scripts.values()) {
      script.stamps().keySet().forEach(file -> now.computeIfAbsent(file, snapshot::stamp));
    }
    for (Path file : snapshot.files()) {
      if (!isCurrent(file, stamp)) {
        affected.addAll(forget(file));
        Analysis analysis = compile(snapshot, file);
        Checked checked = Checked.of(analysis, stamp);
        analyses.put(file, analysis);
        scripts.put(file, checked);
        affected.addAll(checked.findings().keySet());
      }
    }
    affected.forEach(file -> publish(snapshot, file));
  }

  private boolean isCurrent(Path file, Function<Path, Object> stamp) {
    Checked checked = scripts.get(file);
    return checked != null && checked.isCurrent(stamp);
  }

  private Set<Path> forget(Path file) {
    analyses.remove(file);
    Checked old = scripts.remove(file);
    return old == null ? Set.of() : old.findings().keySet();
  }

  /**
   * A failure becomes the script's diagnostic, so that it is seen, and not tried again and again.
   */
  private static Analysis compile(WorkspaceSnapshot snapshot, Path file) {
    BadFileException failure;
    try {
      return compiled(Analysis.of(snapshot, file));
    } catch (OutOfMemoryError e) {
      failure =
          BadFileException.tooLarge(
              "the script needs more memory than the language server has", "make it smaller");
    } catch (RuntimeException | StackOverflowError e) {
      failure = Analysis.failure(e);
    }
    Text text = snapshot.document(file).map(WorkspaceSnapshot.Document::text).orElse(Text.of(""));
    return Analysis.refused(snapshot, file, text, failure);
  }

  private static Analysis compiled(Analysis analysis) {
    analysis.compilation();
    return analysis;
  }

  /** A file that several open scripts import gets the findings of them all, each once. */
  private void publish(WorkspaceSnapshot snapshot, Path file) {
    List<Diagnostic> all =
        scripts.values().stream()
            .flatMap(checked -> checked.findings().getOrDefault(file, List.of()).stream())
            .distinct()
            .toList();
    Optional<WorkspaceSnapshot.Document> open = snapshot.document(file);
    String last = publishedUris.remove(file);
    // What was shown under the editor's spelling of the URI must be cleared under it too.
    String uri = open.isEmpty() && last != null ? last : snapshot.uri(file);
    if (open.isPresent() || !all.isEmpty()) {
      publishedUris.put(file, uri);
    }
    publisher.accept(
        new PublishDiagnosticsParams(
            uri, all, open.map(WorkspaceSnapshot.Document::version).orElse(null)));
  }
}
