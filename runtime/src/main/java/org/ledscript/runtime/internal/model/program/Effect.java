package org.ledscript.runtime.internal.model.program;

/** A way to change from what a target shows to a new picture. Only a slide may be diagonal. */
public sealed interface Effect {
  /** How many steps it takes on this target; at least one. */
  int steps(Target target);

  /** Whether it changes the brightness of the target's chips while it runs. */
  default boolean dims() {
    return false;
  }

  <R> R accept(Visitor<R> visitor);

  /** A method for each effect, and no default. */
  interface Visitor<R> {
    R wipe(Wipe wipe);

    R slide(Slide slide);

    R curtain(Curtain curtain);

    R blinds(Blinds blinds);

    R dissolve(Dissolve dissolve);

    R mesh(Mesh mesh);

    R slice(Slice slice);

    R scan(Scan scan);

    R fade(Fade fade);

    R sprite(Sprite sprite);

    R roll(Roll roll);
  }

  /** The new picture is uncovered line by line. A cursor is a lit line ahead of it. */
  record Wipe(Direction direction, boolean cursor) implements Effect {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.wipe(this);
    }

    @Override
    public int steps(Target target) {
      return direction.span(target);
    }
  }

  /** The new picture pushes the old one out. */
  record Slide(Direction direction) implements Effect {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.slide(this);
    }

    @Override
    public int steps(Target target) {
      return direction.span(target);
    }
  }

  /** Two wipes: from the centre to the sides if {@code opening}, else from the sides inward. */
  record Curtain(boolean opening, boolean cursor) implements Effect {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.curtain(this);
    }

    @Override
    public int steps(Target target) {
      return (target.width() + 1) / 2;
    }
  }

  /** A wipe to the right within each slat. */
  record Blinds() implements Effect {
    public static final int SLAT = 4;

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.blinds(this);
    }

    @Override
    public int steps(Target target) {
      return SLAT;
    }
  }

  /** Scattered dots or segments change over. With {@code sparkle}, each flashes first. */
  record Dissolve(boolean sparkle) implements Effect {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.dissolve(this);
    }

    @Override
    public int steps(Target target) {
      return sparkle ? 9 : 8;
    }
  }

  /** Even columns wipe down while odd ones wipe up. */
  record Mesh() implements Effect {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.mesh(this);
    }

    @Override
    public int steps(Target target) {
      return target.height();
    }
  }

  /** The new picture's columns fly in from the right, spread apart, and stack up. */
  record Slice() implements Effect {
    public static final int SPEED = 3;

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.slice(this);
    }

    @Override
    public int steps(Target target) {
      return target.width();
    }
  }

  /** A slit shows one line of the new picture at a time; then a dark line crosses all of it. */
  record Scan(Direction direction) implements Effect {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.scan(this);
    }

    @Override
    public int steps(Target target) {
      return 2 * direction.span(target);
    }
  }

  /** The target's chips dim, the picture changes, and they return to their brightness. */
  record Fade() implements Effect {
    public static final int DEPTH = 8;

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.fade(this);
    }

    @Override
    public int steps(Target target) {
      return 2 * DEPTH;
    }

    @Override
    public boolean dims() {
      return true;
    }
  }

  /** An image crosses to the left or right, a frame a step, and leaves the new picture behind. */
  record Sprite(Image image, Direction direction) implements Effect {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sprite(this);
    }

    public int width(Target target) {
      return image.frame(0).width() / target.kind().unitWidth();
    }

    @Override
    public int steps(Target target) {
      return target.width() + width(target);
    }
  }

  /**
   * The target is split at the columns that are dark in both pictures, and each part that differs
   * slides up or down. If none differs, it makes none of its steps.
   */
  record Roll(Direction direction) implements Effect {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.roll(this);
    }

    @Override
    public int steps(Target target) {
      return target.height();
    }
  }
}
