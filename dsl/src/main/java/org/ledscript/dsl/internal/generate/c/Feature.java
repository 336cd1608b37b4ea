package org.ledscript.dsl.internal.generate.c;

/** What the conditionals in the player's C files ask about a script. */
enum Feature {
  /** A target begins or ends inside a page of the canvas. */
  PART_PAGES,
  /** Something is drawn elsewhere than on the whole of a target's first page. */
  ANY_ROW,
  SPARE,
  HARDWARE_BLINK,
  IMAGE_INPUTS,

  TALL_GLYPHS,
  /** On digits, a point follows something that is not known beforehand. */
  POINTS,
  DECIMALS,
  HEX_NUMBERS,
  NEGATIVES,
  PADDED_NUMBERS,
  LEADING_ZEROS,
  PADDED_TEXT,

  ROW_WIRING,
  UPSIDE_DOWN_TILES,
  COLUMN_WIRING,
  MIRRORED_COLUMNS,
  DOT_WIRING,

  MAX_CHIPS,
  MAX7219_CHIPS,
  MAX695X_CHIPS,
  HCMS_CHIPS,
  /** The planes of a MAX695x can differ. */
  TWO_PLANES,
  /** An HCMS line is sent straight from the canvas. */
  DIRECT_DOTS,
  LEVELS,
  DIMMING,
  LAMP_TEST,
  SLEEP,
  RAW_WRITES,

  PAUSES,
  /** Something waits for an input. */
  POLLING,
  /** A signal pauses, so that firmware can answer. */
  SIGNAL_PAUSES,
  REFRESH,
  MANY_ANIMATIONS,
  FIRST_VALUES,
  SIGNALS
}
