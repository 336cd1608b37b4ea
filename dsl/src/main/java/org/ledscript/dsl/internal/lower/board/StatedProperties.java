package org.ledscript.dsl.internal.lower.board;

import com.google.common.collect.Streams;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.internal.ast.NumberProperty;
import org.ledscript.dsl.internal.ast.QuantityProperty;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.parse.Reporter;

/** The properties in a declaration's block, by the word that each starts with. */
final class StatedProperties<P extends EObject> {
  private final Reporter reporter;
  private final Map<String, P> byKey = new LinkedHashMap<>();

  /** Reports each property that is given twice. The first counts. */
  StatedProperties(List<? extends P> properties, Reporter reporter) {
    this.reporter = reporter;
    for (P property : properties) {
      String key = keyword(property).getText();
      P earlier = byKey.putIfAbsent(key, property);
      if (earlier != null) {
        reporter.report(
            DiagnosticId.DUPLICATE_NAME,
            spanOfKey(property),
            "'" + key + "' is already given on line " + reporter.span(earlier).line(),
            key.equals("chips")
                ? "list all parts in one place, with commas"
                : "remove one of the two");
      }
    }
  }

  boolean has(String key) {
    return byKey.containsKey(key);
  }

  <T> Optional<T> get(String key, Class<T> type) {
    return Optional.ofNullable(byKey.get(key)).map(type::cast);
  }

  List<String> keys() {
    return List.copyOf(byKey.keySet());
  }

  /** Reports a property, if it is stated, and from then on takes it as left out. */
  void refuse(String key, DiagnosticId id, String message, String remedy) {
    P property = byKey.remove(key);
    if (property != null) {
      Diagnostic.Fix removal =
          new Diagnostic.Fix("Remove '" + key + "'", reporter.span(property), "");
      reporter.report(id, spanOfKey(property), message, remedy, removal);
    }
  }

  /** Notes where each property's value is, or the property itself if it has no single value. */
  void addTo(SourceMap sources, Object element) {
    byKey.forEach(
        (key, property) -> {
          EObject place = property;
          if (property instanceof QuantityProperty quantity) {
            place = quantity.getValue();
          } else if (property instanceof NumberProperty number) {
            place = number.getValue();
          }
          sources.put(element, key, reporter.origin(place));
        });
  }

  private Span spanOfKey(P property) {
    return reporter.span(property.eResource(), keyword(property));
  }

  private static ILeafNode keyword(EObject property) {
    return Streams.stream(NodeModelUtils.getNode(property).getLeafNodes())
        .filter(leaf -> !leaf.isHidden())
        .findFirst()
        .orElseThrow();
  }
}
