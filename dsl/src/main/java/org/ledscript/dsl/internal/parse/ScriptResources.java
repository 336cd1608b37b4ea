package org.ledscript.dsl.internal.parse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.ledscript.dsl.internal.ast.Declaration;
import org.ledscript.dsl.internal.ast.Script;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.InputFiles;

/** Relates Xtext's resources to files. */
public final class ScriptResources {
  /** A URI cannot hold every path under every locale, so a resource made here keeps its own. */
  private static final class FileOfResource extends AdapterImpl {
    private final Path file;

    FileOfResource(Path file) {
      this.file = file;
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return type == FileOfResource.class;
    }
  }

  private ScriptResources() {}

  /** Parses a text into a new resource of the set, whatever the file's extension is. */
  public static XtextResource parse(ResourceSet set, Path file, String text) {
    Path absolute = file.toAbsolutePath().normalize();
    URI plain = URI.createFileURI(absolute.toString());
    URI uri =
        URI.createHierarchicalURI(
            plain.scheme(),
            plain.hasAuthority() ? plain.authority() : "",
            plain.device(),
            plain.segments(),
            null,
            null);
    XtextResource resource =
        set instanceof PlainResourceSet
            ? PlainResourceSet.parse(uri, text)
            : (XtextResource)
                set.getResourceFactoryRegistry()
                    .getFactory(URI.createURI("script.led"))
                    .createResource(uri);
    resource.eAdapters().add(new FileOfResource(absolute));
    set.getResources().add(resource);
    try {
      // This leaves alone one that is loaded.
      resource.load(
          new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resource;
  }

  /** The absolute path. A resource that is not saved yet counts as in the working folder. */
  public static Path file(Resource resource) {
    if (EcoreUtil.getExistingAdapter(resource, FileOfResource.class)
        instanceof FileOfResource own) {
      return own.file;
    }
    URI uri = resource.getURI();
    try {
      return Path.of(uri.isFile() ? uri.toFileString() : uri.toString())
          .toAbsolutePath()
          .normalize();
    } catch (InvalidPathException e) {
      return Path.of("untitled.led").toAbsolutePath();
    }
  }

  /** The file that a script means by this relative or absolute name. */
  public static Path locate(Resource script, String name) throws BadFileException {
    try {
      Path file = InputFiles.asSaved(file(script).resolveSibling(name).normalize());
      if (String.valueOf(file.getFileName()).contains("\\") && !Files.exists(file)) {
        throw BadFileException.unreadable(
            "there is no such file", "write '/' between its folders, which works on every system");
      }
      return file;
    } catch (InvalidPathException e) {
      throw BadFileException.unreadable(
          "this system or its locale does not allow that file name", "rename the file");
    }
  }

  /** The declarations at the top of a script, or none if it did not parse at all. */
  public static List<Declaration> declarations(Resource resource) {
    return !resource.getContents().isEmpty()
            && resource.getContents().get(0) instanceof Script script
        ? script.getDeclarations()
        : List.of();
  }
}
