package org.ledscript.dsl.internal.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReferencePageTest {
  private static final Path PAGE =
      Path.of(System.getProperty("ledscript.root"), "docs", "diagnostics.md");
  private static final String MARK = "<!-- From here on, the page follows the catalogue.";

  @Test
  void thePageIsInStepWithTheCatalogue() throws IOException {
    String page = Files.readString(PAGE);
    int end = page.indexOf("-->\n", page.indexOf(MARK)) + "-->\n".length();
    String wanted = page.substring(0, end) + entries();
    if (Boolean.getBoolean("ledscript.update")) {
      Files.writeString(PAGE, wanted);
    }
    assertEquals(wanted, Files.readString(PAGE), "run this test with -Dledscript.update=true");
  }

  private static String entries() {
    List<Explanation> all =
        Arrays.stream(DiagnosticId.values())
            .sorted(Comparator.comparing(DiagnosticId::severity).thenComparing(DiagnosticId::text))
            .map(Explanation::of)
            .toList();
    StringBuilder text = new StringBuilder("\n| Id | Severity | Meaning |\n| --- | --- | --- |\n");
    for (Explanation entry : all) {
      text.append(
          "| [`%1$s`](#%1$s) | %2$s | %3$s |\n"
              .formatted(entry.id().text(), entry.id().severity().text(), entry.summary()));
    }
    for (Explanation entry : all) {
      text.append("\n### ").append(entry.id().text()).append("\n\n").append(entry.markdown());
    }
    return text.toString();
  }
}
