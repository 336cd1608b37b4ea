package org.ledscript.dsl.internal.analysis.datasheet;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.worstcase.WorstCase;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.PlaySites;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.runtime.internal.model.program.Program;

/** A program under check, and where the findings go. */
record CheckContext(
    Program program,
    SourceMap sources,
    WorstCase worstCase,
    Consumer<Diagnostic> sink,
    Consumer<Skipped> skips) {

  /**
   * The {@code play} that a statement was copied for, or the value of the first of these properties
   * that is stated, or else the element itself.
   */
  Optional<Span> place(@Nullable Object element, String... properties) {
    return element == null
        ? Optional.empty()
        : Stream.of(List.of(PlaySites.PROPERTY), List.of(properties), List.of(""))
            .flatMap(List::stream)
            .flatMap(property -> sources.of(element, property).stream())
            .map(SourceMap.Origin::span)
            .findFirst();
  }

  /** An edit that gives a property a new value, if the script states it for this use alone. */
  List<Diagnostic.Fix> fix(Object element, String property, String value) {
    String name = property.equals("level") ? "brightness" : property;
    return sources.of(element, property).stream()
        .filter(unused -> sources.of(element, PlaySites.PROPERTY).isEmpty())
        .map(origin -> new Diagnostic.Fix("Set " + name + " to " + value, origin.span(), value))
        .toList();
  }

  void report(
      DiagnosticId id,
      Optional<Span> place,
      String message,
      String remedy,
      List<Diagnostic.Fix> fixes) {
    sink.accept(
        new Diagnostic(
            id, place.orElseGet(() -> new Span(Path.of(""), 1, 1, 1, 1)), message, remedy, fixes));
  }
}
