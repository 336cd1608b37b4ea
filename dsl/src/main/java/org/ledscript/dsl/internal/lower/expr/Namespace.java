package org.ledscript.dsl.internal.lower.expr;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;

/** The kinds of thing among which a name must be unique. */
public enum Namespace {
  CHAIN("chain", Literals.CHAIN_DECLARATION),
  TARGET("display or zone", Literals.TARGET_DECLARATION),
  FONT("font", Literals.FONT_DECLARATION),
  ANIMATION("animation", Literals.ANIMATION_DECLARATION),
  VALUE("const, input, var or image", Literals.NAMED_VALUE);

  final String noun;
  private final EClass type;

  Namespace(String noun, EClass type) {
    this.noun = noun;
    this.type = type;
  }

  public static Namespace of(EClass type) {
    return Stream.of(values())
        .filter(space -> space.type.isSuperTypeOf(type))
        .findFirst()
        .orElseThrow();
  }
}
