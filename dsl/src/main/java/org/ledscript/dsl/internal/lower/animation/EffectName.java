package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The effects that a script can name after {@code with}, and the words that each takes. */
public enum EffectName {
  WIPE(true, "left", "right", "up", "down"),
  SLIDE(false, "left", "right", "up", "down", "up left", "up right", "down left", "down right"),
  ROLL(false, "up", "down"),
  OPEN(true),
  CLOSE(true),
  BLINDS(false),
  DISSOLVE(false),
  SPARKLE(false),
  MESH(false),
  SLICE(false),
  SCAN(false, "left", "right", "up", "down"),
  FADE(false),
  SPRITE(false, "left", "right");

  private final boolean takesCursor;
  private final List<String> directions;

  EffectName(boolean takesCursor, String... directions) {
    this.takesCursor = takesCursor;
    this.directions = List.of(directions);
  }

  static Optional<EffectName> of(String word) {
    return Stream.of(values()).filter(known -> known.word().equals(word)).findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean takesCursor() {
    return takesCursor;
  }

  /** As a script writes them. Only {@code scan} may leave its direction out. */
  public List<String> directions() {
    return directions;
  }
}
