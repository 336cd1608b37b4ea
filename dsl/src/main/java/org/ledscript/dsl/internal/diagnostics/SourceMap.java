package org.ledscript.dsl.internal.diagnostics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ledscript.runtime.internal.model.program.Statement;

/** Where the parts of a program came from, for checks and generators that see only the program. */
public final class SourceMap {
  /** A place, and the text there. For a statement with a block, it is the part before the block. */
  public record Origin(Span span, String text) {}

  private final Map<Object, Map<String, Origin>> origins = new IdentityHashMap<>();
  private final List<Map<String, Origin>> statements = new ArrayList<>();

  /** An id for a new statement. Its origin is kept under that, and so survives rewriting. */
  public int newStatementId() {
    statements.add(new HashMap<>(2));
    return statements.size() - 1;
  }

  /**
   * Notes the origin of a statement, or by identity that of an animation, input, chain or display.
   */
  public void put(Object element, Origin origin) {
    put(element, "", origin);
  }

  /** Notes the origin of a property's value, such as the {@code clock} of a chain. */
  public void put(Object element, String property, Origin origin) {
    if (element instanceof Statement statement) {
      statements.get(statement.id()).put(property, origin);
    } else {
      origins.computeIfAbsent(element, unused -> new HashMap<>()).put(property, origin);
    }
  }

  public Optional<Origin> of(Object element) {
    return of(element, "");
  }

  public Optional<Origin> of(Object element, String property) {
    Map<String, Origin> found = origins.get(element);
    if (element instanceof Statement statement
        && statement.id() >= 0
        && statement.id() < statements.size()) {
      found = statements.get(statement.id());
    }
    return Optional.ofNullable(found).map(properties -> properties.get(property));
  }
}
