package org.ledscript.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the manual's scripts. After the language of a fence, {@code continued} adds the snippet to
 * the one before, and {@code file=NAME} saves it for later imports. With any mark, what it declares
 * need not be used.
 */
class DocSnippetsTest {
  private static final Pattern FENCE = Pattern.compile("(?ms)^ *```led([^\\n]*)\\n(.*?)^ *```$");
  private static final Pattern FILE = Pattern.compile("file=(\\S+)");

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> everySnippetRuns() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      Path pageFolder = Files.createDirectory(folder.resolve(page.getFileName()));
      String script = "";
      for (Matcher fence = FENCE.matcher(text); fence.find(); ) {
        String marks = fence.group(1);
        long line = text.substring(0, fence.start()).lines().count() + 1;
        script = (marks.contains("continued") ? script : "") + fence.group(2);
        Matcher name = FILE.matcher(marks);
        Path file = pageFolder.resolve(name.find() ? name.group(1) : "line-" + line + ".led");
        Files.writeString(file, script);
        tests.add(dynamicTest(page.getFileName() + ":" + line, () -> run(file, marks)));
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  @Test
  void theExamplesAreInTheStandardLayout() {
    new Cli().run("fmt", "--check", Cli.ROOT.resolve("examples")).expect(0);
  }

  private static void run(Path file, String marks) throws IOException {
    List<JsonElement> found =
        JsonParser.parseString(new Cli().run("check", "--format", "json", file).out())
            .getAsJsonArray()
            .asList();
    if (marks.startsWith("-failing")) {
      assertFalse(found.isEmpty(), "the snippet should fail");
      return;
    }
    if (!marks.isBlank()) {
      // What a fragment declares may be used further down the page.
      found.removeIf(each -> each.getAsJsonObject().get("id").getAsString().equals("unused"));
    }
    assertEquals(List.of(), found);
    new Cli().run("test", file).expect(0);
    if (Files.readString(file).contains("animation main ")) {
      new Cli().run("trace", file, "--for", "3s").expect(0);
    }
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> root = Files.list(Cli.ROOT);
        Stream<Path> docs = Files.list(Cli.ROOT.resolve("docs"))) {
      return Stream.concat(root, docs)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }
}
