package org.ledscript.dsl.internal.generate.c;

/** What the conditionals in the player's C files ask about a script. */
enum Feature {
  /** A target begins or ends inside a page of the canvas. */
  PART_PAGES,
  /** Something is drawn below a target's first page, or above it. */
  ANY_PAGE,
  /** Something is drawn elsewhere than on whole pages. */
  ANY_ROW,
  SPARE,
  HARDWARE_BLINK,
  IMAGE_INPUTS,
  VERTICAL_MOVES,
  /** A step shifts the picture, and draws only the columns that come in. */
  NEW_COLUMNS,
  /** The same, to the right. */
  NEW_COLUMNS_ON_LEFT,
  ROLL,
  /** A target has rows without LEDs. */
  CHARACTERS,

  TALL_GLYPHS,
  /** All glyphs are stored equally large. */
  GLYPH_CELLS,
  /** Letters move sideways, so that most of them are out of sight. */
  MOVING_TEXT,
  /** Such a text is so long that the player remembers how far it has come. */
  MARKS,
  WIDE_NUMBERS,
  /** A text input takes more than ASCII. */
  EXTRA_LETTERS,
  /** It takes characters beyond U+FFFF. */
  WIDE_CODE_POINTS,
  LOOK_ALIKES,
  TEXT_INPUTS,
  /** A text input has seven bits a letter. */
  PACKED_TEXT,
  UNBUFFERED_TEXT,
  /** Content that is not known beforehand is stacked. */
  STACKED,
  /** On digits, a point follows something that is not known beforehand. */
  POINTS,
  DECIMALS,
  HEX_NUMBERS,
  NEGATIVES,
  PADDED_NUMBERS,
  LEADING_ZEROS,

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
  LONG_PULSE,
  UNSENT_ON_STACK,
  LEVELS,
  DIMMING,
  LAMP_TEST,
  SLEEP,
  RAW_WRITES,

  PAUSES,
  /** One hold can cover many steps that a late tick has missed. */
  LONG_SKIPS,
  /** The update runs after the statements have left the stack. */
  SEPARATE_UPDATE,
  /** Something waits for an input. */
  POLLING,
  /** A signal pauses, so that firmware can answer. */
  SIGNAL_PAUSES,
  REFRESH,
  /** Tracks can see what others do, so that all go through time together. */
  LOCKSTEP,
  /** Something waits for a variable or for the picture. */
  POLLED_CHANGES,
  EXPIRY,
  ROTATION,
  VARIABLES,
  RANDOM,
  MANY_ANIMATIONS,
  FIRST_VALUES,
  SIGNALS
}
