package org.ledscript.dsl.ide.internal.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.parse.PlainResourceSet;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.ScriptResources;
import org.ledscript.dsl.internal.scoping.Imports;

/** One script with its imports, parsed at once and compiled when asked. For one thread only. */
public final class Analysis {
  private WorkspaceSnapshot snapshot;
  private final Path file;
  private final XtextResource resource;
  private final Map<Path, Text> texts = new HashMap<>();
  private final Imports imports;
  private @Nullable Compilation compilation;
  private @Nullable Symbols symbols;
  private @Nullable ResolvedDeclarations design;

  /** Analyses a text in place of whatever the file holds. */
  public Analysis(WorkspaceSnapshot snapshot, Path file, Text text) {
    this.snapshot = snapshot;
    this.file = file;
    resource = ScriptResources.parse(new PlainResourceSet(), file, text.content());
    texts.put(file, text);
    imports = loadImports();
  }

  /** Analyses the open or saved text. One that cannot be read is empty, and has that error. */
  public static Analysis of(WorkspaceSnapshot snapshot, Path file) {
    try {
      return new Analysis(snapshot, file, snapshot.read(file));
    } catch (BadFileException e) {
      return refused(snapshot, file, Text.of(""), e);
    }
  }

  /** An empty script with one error, which is placed in the given text. */
  public static Analysis refused(
      WorkspaceSnapshot snapshot, Path file, Text text, BadFileException reason) {
    Analysis analysis = new Analysis(snapshot, file, Text.of(""));
    analysis.texts.put(file, text);
    analysis.compilation = Compiler.refused(file, reason);
    return analysis;
  }

  /** Moves on to a snapshot that differs only in files which this script does not read. */
  Analysis within(WorkspaceSnapshot later) {
    snapshot = later;
    return this;
  }

  public WorkspaceSnapshot snapshot() {
    return snapshot;
  }

  public Path file() {
    return file;
  }

  public XtextResource resource() {
    return resource;
  }

  public Imports imports() {
    return imports;
  }

  public ICompositeNode root() {
    return resource.getParseResult().getRootNode();
  }

  /** False for a text beyond the limits, of which the syntax tree holds nothing. */
  public boolean wasParsed() {
    return root().getTotalLength() == text().content().length();
  }

  public Compilation compilation() {
    if (compilation == null) {
      try {
        compilation = Compiler.compile(resource);
      } catch (RuntimeException e) {
        // The syntax tree is still good for colours, completion and navigation.
        compilation = Compiler.refused(file, failure(e));
      }
    }
    return compilation;
  }

  static BadFileException failure(Throwable cause) {
    return BadFileException.unreadable(
        "the compiler failed with " + cause,
        "please report this, with the output of 'ledscript check --debug'");
  }

  public Symbols symbols() {
    if (symbols == null) {
      symbols = new Symbols(imports);
    }
    return symbols;
  }

  public ResolvedDeclarations design() {
    if (design == null) {
      design = ResolvedDeclarations.of(imports);
    }
    return design;
  }

  public Text text() {
    return text(file);
  }

  /** The text that was analysed; empty for a file that is no script, such as a font. */
  public Text text(Path of) {
    return texts.computeIfAbsent(
        of,
        unused ->
            Text.of(
                loaded(of)
                    .map(found -> found.getParseResult().getRootNode().getText())
                    .orElse("")));
  }

  /** The script or the import with this path. */
  public Optional<XtextResource> loaded(Path path) {
    return resource.getResourceSet().getResources().stream()
        .filter(each -> ScriptResources.file(each).equals(path))
        .map(XtextResource.class::cast)
        .findFirst();
  }

  /** Puts unsaved texts in place of files, until no import leads to another open document. */
  private Imports loadImports() {
    ResourceSet set = resource.getResourceSet();
    while (true) {
      Reporter reporter = new Reporter();
      Imports found = new Imports(resource, reporter);
      int before = texts.size();
      for (Path path : reporter.dependencies()) {
        WorkspaceSnapshot.Document open = snapshot.document(path).orElse(null);
        if (open != null && texts.putIfAbsent(path, open.text()) == null) {
          loaded(path).ifPresent(set.getResources()::remove);
          ScriptResources.parse(set, path, open.text().content());
        }
      }
      if (texts.size() == before) {
        return found;
      }
    }
  }
}
