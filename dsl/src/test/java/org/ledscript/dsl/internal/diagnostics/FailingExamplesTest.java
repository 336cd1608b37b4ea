package org.ledscript.dsl.internal.diagnostics;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ledscript.dsl.internal.analysis.datasheet.Checked;

class FailingExamplesTest {
  @ParameterizedTest
  @EnumSource
  void theExampleGivesItsDiagnosticAndNoOther(DiagnosticId id) {
    Diagnostic found = Checked.of(Explanation.of(id).example()).only(id.text());
    assertFalse(found.remedy().isBlank(), "every diagnostic says what to do");
  }
}
