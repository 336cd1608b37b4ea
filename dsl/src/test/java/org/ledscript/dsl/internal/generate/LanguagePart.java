package org.ledscript.dsl.internal.generate;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What random scripts can do without. To find the cause of a failure, keep only some, as in
 * -Dledscript.parts=LISTS,WATCH.
 */
enum LanguagePart {
  LISTS,
  LIST_INPUTS,
  VARIABLES,
  FUNCTIONS,
  RANDOM,
  MEASURES,
  EXPIRY,
  PIECES,
  PARAMETERS,
  WATCH,
  BLINK,
  SHAPES,
  MOVING,
  OPTIONS,
  ROLL,
  ROTATE,
  WIRING;

  static Set<LanguagePart> enabled() {
    String names = System.getProperty("ledscript.parts", "all");
    Set<LanguagePart> parts = EnumSet.allOf(LanguagePart.class);
    if (!names.equals("all")) {
      parts.retainAll(Stream.of(names.split(",")).map(LanguagePart::valueOf).toList());
    }
    return parts;
  }
}
