package org.ledscript.dsl.internal.generate.c;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureConditionTest {
  private static final Set<Feature> ONLY_SPARE = Set.of(Feature.SPARE);

  @ParameterizedTest
  @CsvSource({
    "SPARE || SLEEP && LEVELS, true",
    "(SPARE || SLEEP) && LEVELS, false",
    "(SLEEP && LEVELS) || SPARE, true",
    "!(SLEEP || SPARE), false",
    "!SLEEP && !(!SPARE || (LEVELS)), true"
  })
  void bracketsAndPrecedenceAreThoseOfC(String condition, boolean expected) {
    assertEquals(expected, FeatureCondition.holds(condition, ONLY_SPARE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "(SPARE", "SPARE)", "SPARE SLEEP", "SPARE & SLEEP", "SPARE || TYPO"})
  void whatIsMalformedIsRefused(String condition) {
    assertThrows(
        IllegalArgumentException.class, () -> FeatureCondition.holds(condition, ONLY_SPARE));
  }
}
