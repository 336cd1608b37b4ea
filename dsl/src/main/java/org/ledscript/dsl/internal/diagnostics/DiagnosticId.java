package org.ledscript.dsl.internal.diagnostics;

import java.util.Locale;

/** Every kind of diagnostic. Ids are released: never rename or remove one. */
public enum DiagnosticId {
  SYNTAX(Severity.ERROR),
  UNKNOWN_NAME(Severity.ERROR),
  DUPLICATE_NAME(Severity.ERROR),
  WRONG_TYPE(Severity.ERROR),
  WRONG_UNIT(Severity.ERROR),
  FILE_UNREADABLE(Severity.ERROR),
  LIMIT_EXCEEDED(Severity.ERROR),
  OUT_OF_RANGE(Severity.ERROR),
  REGISTER_UNKNOWN(Severity.ERROR),
  REGISTER_RESERVED(Severity.ERROR),
  CHAIN_NO_DATA_OUT(Severity.ERROR),
  CHAIN_MIXED(Severity.ERROR),
  DISPLAY_OVERLAP(Severity.ERROR),
  ZONE_OUTSIDE(Severity.ERROR),
  PARALLEL_OVERLAP(Severity.ERROR),
  GLYPH_MISSING(Severity.ERROR),
  DOES_NOT_FIT(Severity.ERROR),
  LOOP_WITHOUT_WAIT(Severity.ERROR),
  RECURSION(Severity.ERROR),
  OVERFLOW(Severity.ERROR),
  DIVISION_BY_ZERO(Severity.ERROR),
  CLOCK_TOO_FAST(Severity.ERROR),
  SUPPLY_OUT_OF_RANGE(Severity.ERROR),
  LOGIC_OUT_OF_RANGE(Severity.ERROR),
  LED_DROP_TOO_HIGH(Severity.ERROR),
  OSCILLATOR_OUT_OF_RANGE(Severity.ERROR),
  AMBIENT_OUT_OF_RANGE(Severity.ERROR),
  RSET_TOO_LOW(Severity.ERROR),
  CURRENT_TOO_HIGH(Severity.ERROR),
  TOO_HOT(Severity.ERROR),
  OVER_BUDGET(Severity.ERROR),
  BUS_TOO_SLOW(Severity.ERROR),
  LOGIC_LEVEL_LOW(Severity.WARNING),
  CURRENT_ABOVE_RECOMMENDED(Severity.WARNING),
  LED_HEADROOM(Severity.WARNING),
  UNEVEN_BRIGHTNESS(Severity.WARNING),
  BLINK_DRIFT(Severity.WARNING),
  GLYPH_BLANK(Severity.WARNING),
  GLYPH_CUT(Severity.WARNING),
  IMAGE_AMBIGUOUS(Severity.WARNING),
  TEXT_DIRECTION(Severity.WARNING),
  TEXT_JOINING(Severity.WARNING),
  DECIMAL_COMMA(Severity.WARNING),
  DASH_IN_CHARS(Severity.WARNING),
  LOOP_DIRECTION(Severity.WARNING),
  SIGNAL_WITHOUT_PAUSE(Severity.WARNING),
  UNREACHABLE(Severity.WARNING),
  UNUSED(Severity.WARNING);

  /** A warning can be silenced with {@code allow}; an error cannot. */
  public enum Severity {
    ERROR,
    WARNING;

    /** The severity as output spells it: {@code error}. */
    public String text() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Severity severity;

  DiagnosticId(Severity severity) {
    this.severity = severity;
  }

  public Severity severity() {
    return severity;
  }

  /** The id as users write it: {@code does-not-fit}. */
  public String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
