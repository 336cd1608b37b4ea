package org.ledscript.dsl.internal.generate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;

/** Pieces of script, of which one is picked. Only that one is worked out, so they may recurse. */
final class Choices {
  private final Dice dice;
  private final List<Supplier<String>> choices = new ArrayList<>();

  Choices(Dice dice) {
    this.dice = dice;
  }

  Choices add(Supplier<String> choice) {
    choices.add(choice);
    return this;
  }

  Choices add(boolean possible, Supplier<String> choice) {
    return possible ? add(choice) : this;
  }

  Choices add(LanguagePart part, Supplier<String> choice) {
    return add(dice.has(part), choice);
  }

  Choices add(LanguagePart part, boolean possible, Supplier<String> choice) {
    return add(possible && dice.has(part), choice);
  }

  /** Each of the texts is a choice of its own. */
  Choices addAll(Collection<String> texts) {
    texts.forEach(text -> add(() -> text));
    return this;
  }

  String pick() {
    return dice.of(choices).get();
  }
}
