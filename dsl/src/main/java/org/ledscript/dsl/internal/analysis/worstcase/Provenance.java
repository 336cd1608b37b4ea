package org.ledscript.dsl.internal.analysis.worstcase;

import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Statement;

/** The statements behind a state. They make no difference to what follows, so all are equal. */
public final class Provenance {
  static final Provenance NONE = new Provenance(null, null);

  private final @Nullable Statement statement;
  private final @Nullable Statement levelSetter;

  Provenance(@Nullable Statement statement, @Nullable Statement levelSetter) {
    this.statement = statement;
    this.levelSetter = levelSetter;
  }

  /** What brought the state about; null if the chips start in it. */
  public @Nullable Statement statement() {
    return statement;
  }

  /** The last statement to set a brightness; null if the declared ones still hold. */
  public @Nullable Statement levelSetter() {
    return levelSetter;
  }

  Provenance on(@Nullable Statement culprit) {
    return culprit == statement ? this : new Provenance(culprit, levelSetter);
  }

  Provenance orElse(Provenance other) {
    return new Provenance(
        statement == null ? other.statement : statement,
        levelSetter == null ? other.levelSetter : levelSetter);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Provenance;
  }

  @Override
  public int hashCode() {
    return 0;
  }
}
