package org.ledscript.dsl.internal.scoping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.XtextResource;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Declaration;
import org.ledscript.dsl.internal.ast.ImportDeclaration;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.SourceText;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.ScriptResources;
import org.ledscript.dsl.internal.parse.SizeLimits;

/** A script and all that it imports, each file once. */
public final class Imports {
  private final Reporter reporter;
  private final List<Resource> resources = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final List<Path> open = new ArrayList<>();

  /** Reads the imports from the script's resource set, and from disk if they are not in it. */
  public Imports(Resource script, Reporter reporter) {
    this.reporter = reporter;
    Path identity = identity(ScriptResources.file(script));
    seen.add(identity);
    include(script, identity);
  }

  /** The script first. */
  public List<Resource> resources() {
    return resources;
  }

  /** In the order written, with those of an imported file in place of its first import. */
  public List<Declaration> declarations() {
    return declarations;
  }

  private void include(Resource resource, Path identity) {
    resources.add(resource);
    open.add(identity);
    for (Declaration declaration : ScriptResources.declarations(resource)) {
      if (!(declaration instanceof ImportDeclaration imported)) {
        declarations.add(declaration);
      } else if (imported.getPath() != null) {
        follow(imported);
      }
    }
    open.remove(open.size() - 1);
  }

  private void follow(ImportDeclaration declaration) {
    Span span = reporter.span(declaration, Literals.IMPORT_DECLARATION__PATH);
    try {
      Path file = reporter.locate(declaration, declaration.getPath());
      Path identity = identity(file);
      if (open.contains(identity)) {
        reportCycle(span, identity);
      } else if (open.size() > SizeLimits.NESTING) {
        reporter.report(
            DiagnosticId.LIMIT_EXCEEDED,
            span,
            "imports nest deeper than the limit of " + SizeLimits.NESTING + " levels",
            "import the files from the main script");
      } else if (seen.add(identity)) {
        include(load(declaration.eResource().getResourceSet(), file), identity);
      }
    } catch (BadFileException e) {
      reporter.report(e.namedAt(span, declaration.getPath()));
    }
  }

  private void reportCycle(Span span, Path file) {
    String cycle =
        Stream.concat(open.stream().skip(open.indexOf(file)), Stream.of(file))
            .map(path -> String.valueOf(path.getFileName()))
            .collect(Collectors.joining(" imports "));
    reporter.report(
        DiagnosticId.RECURSION,
        span,
        "the imports form a cycle: " + cycle,
        "remove this import, or move what the files share into another one");
  }

  private static Resource load(ResourceSet set, Path file) throws BadFileException {
    for (Resource resource : set.getResources()) {
      if (resource instanceof XtextResource && ScriptResources.file(resource).equals(file)) {
        if (resource.isLoaded()) {
          return resource;
        }
        set.getResources().remove(resource);
        break;
      }
    }
    if (Files.exists(file) && !Files.isDirectory(file) && !Files.isRegularFile(file)) {
      throw BadFileException.unreadable("it is a device or a pipe", "name an ordinary file");
    }
    return ScriptResources.parse(set, file, SourceText.read(file).text());
  }

  /** One file may be reached through several symbolic links. */
  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file;
    }
  }
}
