package org.ledscript.dsl.ui.internal.client;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** Translates the protocol's URIs, lines and columns to Eclipse's files and offsets, and back. */
public final class Locations {
  private Locations() {}

  /** The URI in the one spelling that the server uses too; empty for a file not on a local disk. */
  public static Optional<String> uri(@Nullable URI location) {
    return Optional.ofNullable(location)
        .filter(uri -> "file".equals(uri.getScheme()))
        .map(uri -> URIUtil.toFile(uri).toPath().toUri().toString());
  }

  public static Optional<String> uri(IResource resource) {
    return uri(resource.getLocationURI());
  }

  /** The workspace's files at a URI: none, one, or several if projects are nested or linked. */
  public static List<IFile> files(String uri) {
    return List.of(
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(store(uri).toURI()));
  }

  /** A file as the user knows it: by its path in the workspace, or else by its name. */
  public static String name(String uri) {
    return files(uri).stream()
        .findFirst()
        .map(file -> file.getFullPath().makeRelative().toString())
        .orElseGet(() -> store(uri).getName());
  }

  public static IFileStore store(String uri) {
    return EFS.getLocalFileSystem().fromLocalFile(Path.of(URI.create(uri)).toFile());
  }

  public static Position position(IDocument document, int offset) {
    try {
      int line = document.getLineOfOffset(offset);
      return new Position(line, offset - document.getLineOffset(line));
    } catch (BadLocationException e) {
      // Hovers and proposals are computed in the background, while the text may shrink.
      return new Position(document.getNumberOfLines(), 0);
    }
  }

  /** As in the protocol, a position beyond its line or the text means the end of it. */
  public static int offset(IDocument document, Position position) {
    try {
      IRegion line = document.getLineInformation(position.getLine());
      return line.getOffset() + Math.min(position.getCharacter(), line.getLength());
    } catch (BadLocationException e) {
      return document.getLength();
    }
  }

  public static Range line(int line) {
    return new Range(new Position(line, 0), new Position(line, Integer.MAX_VALUE));
  }

  public static IRegion region(IDocument document, Range range) {
    int start = offset(document, range.getStart());
    return new Region(start, Math.max(0, offset(document, range.getEnd()) - start));
  }
}
