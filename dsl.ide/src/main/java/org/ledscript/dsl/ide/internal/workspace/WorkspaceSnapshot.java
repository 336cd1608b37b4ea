package org.ledscript.dsl.ide.internal.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.SourceText;

/** The open documents at one moment, laid over the files on disk. It never changes. */
public final class WorkspaceSnapshot {
  public static final WorkspaceSnapshot EMPTY = new WorkspaceSnapshot(Map.of());

  /** An open document. Its URI is kept as the editor spells it. */
  public record Document(String uri, int version, Text text) {}

  private record FileStamp(long size, FileTime modified) {}

  private final Map<Path, Document> open;

  private WorkspaceSnapshot(Map<Path, Document> open) {
    this.open = open;
  }

  public WorkspaceSnapshot with(Document document) {
    Map<Path, Document> changed = new HashMap<>(open);
    changed.put(Uris.toPath(document.uri()), document);
    return new WorkspaceSnapshot(changed);
  }

  public WorkspaceSnapshot without(Path file) {
    Map<Path, Document> changed = new HashMap<>(open);
    changed.remove(file);
    return new WorkspaceSnapshot(changed);
  }

  public Set<Path> files() {
    return Collections.unmodifiableSet(open.keySet());
  }

  public Optional<Document> document(Path file) {
    return Optional.ofNullable(open.get(file));
  }

  public String uri(Path file) {
    return document(file).map(Document::uri).orElseGet(() -> file.toUri().toString());
  }

  /** The open text, or else the saved one. */
  public Text read(Path file) throws BadFileException {
    Document document = open.get(file);
    return document != null ? document.text() : Text.of(SourceText.read(file).text());
  }

  /** Equal for as long as the file's content stays the same. */
  public Object stamp(Path file) {
    Document document = open.get(file);
    if (document != null) {
      return document;
    }
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStamp(attributes.size(), attributes.lastModifiedTime());
    } catch (IOException e) {
      return e.getClass();
    }
  }
}
