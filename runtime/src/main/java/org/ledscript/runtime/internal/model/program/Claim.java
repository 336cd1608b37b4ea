package org.ledscript.runtime.internal.model.program;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.board.ChipId;

/**
 * Something that a statement needs to itself while branches run beside it.
 *
 * @param target absent for a raw write
 */
public record Claim(Kind kind, Optional<Target> target, List<ChipId> chips) {
  /** Only LEDs are claimed by the rectangle; the rest goes by whole chips. */
  public enum Kind {
    LEDS,
    BRIGHTNESS,
    SLEEP,
    LAMP_TEST,
    BLINK,
    /** Whatever the register of a raw write controls, which the chips' family knows. */
    REGISTER
  }

  public static Claim on(Kind kind, Target target) {
    return new Claim(kind, Optional.of(target), target.chips());
  }

  public boolean sharesLeds(Claim other) {
    Target a = target.orElseThrow();
    Target b = other.target.orElseThrow();
    return a.display() == b.display()
        && a.x() < b.x() + b.width()
        && b.x() < a.x() + a.width()
        && a.y() < b.y() + b.height()
        && b.y() < a.y() + a.height();
  }

  /** Does not go through the chips, of which there may be a thousand. */
  @Override
  public int hashCode() {
    return 31 * kind.ordinal()
        + target.map(Target::name).map(String::hashCode).orElse(chips.size());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Claim that
        && kind == that.kind
        && target.map(Target::name).equals(that.target.map(Target::name))
        && (target.isPresent() || chips.equals(that.chips));
  }
}
