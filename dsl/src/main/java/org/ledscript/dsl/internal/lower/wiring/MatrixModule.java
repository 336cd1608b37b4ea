package org.ledscript.dsl.internal.lower.wiring;

/** The ways in which 8 by 8 modules on sale connect their rows and columns to the chip. */
public enum MatrixModule {
  FC16,
  PAROLA,
  GENERIC,
  ICSTATION;

  int register(Dot dot) {
    return switch (this) {
      case FC16, PAROLA -> dot.y();
      case GENERIC -> 7 - dot.x();
      case ICSTATION -> 7 - dot.y();
    };
  }

  int bit(Dot dot) {
    return switch (this) {
      case FC16 -> 7 - dot.x();
      case PAROLA, ICSTATION -> dot.x();
      case GENERIC -> 7 - dot.y();
    };
  }
}
