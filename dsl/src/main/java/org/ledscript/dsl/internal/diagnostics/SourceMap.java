package org.ledscript.dsl.internal.diagnostics;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Statement;

/** Where the parts of a program came from, for checks and generators that see only the program. */
public final class SourceMap {
  /** A place, and the text there. For a statement with a block, it is the part before the block. */
  public record Origin(Span span, String text) {}

  private final Map<Object, Map<String, Origin>> origins = new IdentityHashMap<>();

  /** Statements by id and animations by name, as both are rewritten. */
  private final Map<Object, Map<String, Origin>> rewritable = new HashMap<>();

  private final Map<Integer, VisibleLocals> locals = new HashMap<>();
  private int statements;

  /** An id for a new statement. Its origin is kept under that, and so survives rewriting. */
  public int newStatementId() {
    return statements++;
  }

  /**
   * Notes the origin of a statement or animation, or by identity that of an input, chain or
   * display.
   */
  public void put(Object element, Origin origin) {
    put(element, "", origin);
  }

  /** Notes the origin of a property's value, such as the {@code clock} of a chain. */
  public void put(Object element, String property, Origin origin) {
    Object key = key(element);
    (key == element ? origins : rewritable)
        .computeIfAbsent(key, unused -> new HashMap<>(2))
        .put(property, origin);
  }

  public Optional<Origin> of(Object element) {
    return of(element, "");
  }

  public Optional<Origin> of(Object element, String property) {
    Object key = key(element);
    return Optional.ofNullable(
        (key == element ? origins : rewritable).getOrDefault(key, Map.of()).get(property));
  }

  public void putLocals(Statement statement, VisibleLocals visible) {
    locals.put(statement.id(), visible);
  }

  public VisibleLocals localsOf(Statement statement) {
    return locals.getOrDefault(statement.id(), run -> Map.of());
  }

  private static Object key(Object element) {
    if (element instanceof Statement statement) {
      return statement.id();
    }
    return element instanceof Animation animation ? animation.name() : element;
  }
}
