package org.ledscript.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the manual quotes from files and from the command is what they hold and print. */
class DocCopiesTest {
  private static final Pattern SIGN =
      Pattern.compile("(?ms)^`ledscript new ([\\w-]+)`.*?^```led\n(.*?)^```$");

  @TempDir Path folder;

  @Test
  void theCookbookShowsTheExamplesThatNewWrites() throws IOException {
    List<MatchResult> signs = SIGN.matcher(read("docs/cookbook.md")).results().toList();
    assertEquals(9, signs.size());
    for (MatchResult sign : signs) {
      String file = sign.group(1) + ".led";
      String example = read("examples/" + file);
      assertEquals(example, sign.group(2), "run bench/firmware/run --renew cookbook");
      new Cli().run("new", sign.group(1), folder).expect(0);
      assertEquals(example, Files.readString(folder.resolve(file)));
    }
  }

  @Test
  void theReadmeShowsTheErrorThatItsScriptGetsOnUsb() throws IOException {
    String readme = read("README.md");
    String script = fenced(readme, "led file=station.led").replace("budget 2 A", "budget 500 mA");
    Path file = Files.writeString(folder.resolve("station.led"), script);
    String printed = new Cli().run("check", file).expect(1).out();
    assertEquals(
        fenced(readme, "text").strip(),
        printed.replaceFirst("--> .*station", "--> station").strip());
  }

  private static String fenced(String page, String label) {
    return Pattern.compile("(?ms)^```" + label + "\n(.*?)^```$")
        .matcher(page)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private static String read(String file) throws IOException {
    return Files.readString(Cli.ROOT.resolve(file));
  }
}
