package org.ledscript.dsl.internal.parse;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.Diagnostic.Fix;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.SourceMap.Origin;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.io.BadFileException;

/** Finds the places of syntax elements, and gathers diagnostics and the files that were named. */
public final class Reporter {
  private record Source(Path file, Lines lines) {}

  private final Map<Resource, Source> sources = new IdentityHashMap<>();
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final Set<Path> dependencies = new LinkedHashSet<>();
  private int errorCount;

  public void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
    if (diagnostic.id().severity() == DiagnosticId.Severity.ERROR) {
      errorCount++;
    }
  }

  public void report(DiagnosticId id, Span span, String message, String remedy, Fix... fixes) {
    report(new Diagnostic(id, span, message, remedy, List.of(fixes)));
  }

  public void report(
      DiagnosticId id, EObject element, String message, String remedy, Fix... fixes) {
    report(id, span(element), message, remedy, fixes);
  }

  /** In the order reported, each once. */
  public List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  /** Rises with every error, repeats included, so that a caller can tell whether a step failed. */
  public int errorCount() {
    return errorCount;
  }

  /** A point in the reporting, to go back to. */
  public record Mark(int diagnostics, int errors) {}

  public Mark mark() {
    return new Mark(diagnostics.size(), errorCount);
  }

  /** Takes back what has been reported since the mark, and returns it. */
  public List<Diagnostic> retract(Mark mark) {
    List<Diagnostic> since =
        diagnostics.size() == mark.diagnostics
            ? List.of()
            : diagnostics.stream().skip(mark.diagnostics).toList();
    since.forEach(diagnostics::remove);
    errorCount = mark.errors;
    return since;
  }

  /** The file that an element names, relative to its script. It is noted as a dependency. */
  public Path locate(EObject element, String name) throws BadFileException {
    Path file = ScriptResources.locate(element.eResource(), name);
    dependsOn(file);
    return file;
  }

  public void dependsOn(Path file) {
    dependencies.add(file);
  }

  public List<Path> dependencies() {
    return List.copyOf(dependencies);
  }

  public Span span(EObject element) {
    return span(element.eResource(), NodeModelUtils.getNode(element));
  }

  /** The place of a feature's value, or of the element if the feature is not set. */
  public Span span(EObject element, EStructuralFeature feature) {
    return span(element, feature, 0);
  }

  /** The place of one value of a list. */
  public Span span(EObject element, EStructuralFeature feature, int index) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
    return index < nodes.size() ? span(element.eResource(), nodes.get(index)) : span(element);
  }

  public Span span(Resource resource, INode node) {
    return span(resource, node.getOffset(), node.getEndOffset());
  }

  /** The place between two offsets of a resource's text. */
  public Span span(Resource resource, int start, int end) {
    Source source =
        sources.computeIfAbsent(
            resource,
            unused -> new Source(ScriptResources.file(resource), new Lines(text(resource))));
    Lines lines = source.lines();
    return new Span(
        source.file(), lines.line(start), lines.column(start), lines.line(end), lines.column(end));
  }

  /** The place and text of an element, up to its first brace if it has one. */
  public Origin origin(EObject element) {
    ICompositeNode node = NodeModelUtils.getNode(element);
    int start = node.getOffset();
    int end = start;
    for (ILeafNode leaf : node.getLeafNodes()) {
      if (!leaf.isHidden()) {
        if (end > start && leaf.getLength() == 1 && leaf.getText().equals("{")) {
          break;
        }
        end = leaf.getTotalEndOffset();
      }
    }
    Resource resource = element.eResource();
    return new Origin(span(resource, start, end), text(resource).substring(start, end));
  }

  public String text(Resource resource) {
    return ((XtextResource) resource).getParseResult().getRootNode().getText();
  }
}
