package org.ledscript.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's links to files and headings. Links to the web are not followed. */
class DocLinksTest {
  private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\"|href=\")([^)\"\\s]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : DocSnippetsTest.pages()) {
      brokenLinks(page).forEach(link -> broken.add(page.getFileName() + ": " + link));
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    List<String> links = links(Cli.ROOT.resolve("README.md"));
    assertEquals(
        List.of(),
        DocSnippetsTest.pages().stream()
            .filter(page -> page.getParent().endsWith("docs"))
            .map(page -> "docs/" + page.getFileName())
            .filter(page -> !links.contains(page))
            .toList());
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("a.md"),
            """
            # `check`, test
            [1](#check-test) [2](a.md#comment) ![3](b.gif) <img src="c.png"> `x[4](y)`
            ```sh
            # comment
            ```
            """);
    assertEquals(List.of("a.md#comment", "b.gif", "c.png"), brokenLinks(page));
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : links(page)) {
      String[] parts = link.split("#", 2);
      Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      if (!Files.exists(file) || (parts.length > 1 && !anchors(file).contains(parts[1]))) {
        broken.add(link);
      }
    }
    return broken;
  }

  private static List<String> links(Path page) throws IOException {
    return LINK.matcher(prose(page).replaceAll("`[^`\n]*`", ""))
        .results()
        .map(link -> link.group(1))
        .filter(link -> !link.contains("://"))
        .toList();
  }

  /** As GitHub makes them: lower case, no punctuation, and dashes for spaces. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("(?U)[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?ms)^ *```.*?^ *```$", "");
  }
}
