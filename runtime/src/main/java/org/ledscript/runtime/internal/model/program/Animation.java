package org.ledscript.runtime.internal.model.program;

import java.util.List;

/** A named sequence of statements. Each statement carries its own target. */
public record Animation(String name, List<Statement> body) {
  public Animation {
    body = List.copyOf(body);
  }
}
