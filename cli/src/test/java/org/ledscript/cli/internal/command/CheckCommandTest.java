package org.ledscript.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ledscript.cli.internal.Cli;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.print.FileNames;
import org.ledscript.dsl.internal.io.OutputFiles;

class CheckCommandTest {
  @TempDir Path folder;

  private Path save(String name, String text) throws IOException {
    OutputFiles.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  @Test
  void theExamplesAreClean() {
    Cli.Result result =
        new Cli().run("check", "--deny-warnings", Cli.ROOT.resolve("examples")).expect(0);
    assertEquals("", result.out());
    assertTrue(result.err().endsWith(" scripts checked: no problems\n"), result.err());
  }

  @Test
  void theSamplesAreCleanAndPassTheirTests() {
    new Cli().run("check", "--deny-warnings", Cli.shared("samples")).expect(0);
    assertTrue(
        new Cli()
            .run("test", Cli.shared("samples"))
            .expect(0)
            .out()
            .endsWith(" passed, 0 failed\n"));
  }

  @Test
  void anErrorHasItsLineItsLimitAndItsRemedy() throws IOException {
    Path file = save("fast.led", "chain bus {\n    chips MAX7219\n    clock 12 MHz\n}\n");
    assertEquals(
        """
        error[clock-too-fast]: the clock is 12 MHz, but the MAX7219 takes at most 10 MHz
         --> %s:3:11
          |
        3 |     clock 12 MHz
          |           ^^^^^^
          = help: lower the clock to 10 MHz or less

        """
            .formatted(FileNames.shown(Path.of(""), file)),
        new Cli().run("check", file).expect(1).out());
  }

  @Test
  void warningsFailOnlyWhenDenied() throws IOException {
    Path file = save("low.led", "chain bus { chips MAX7219 logic 3.3 V }");
    assertTrue(
        new Cli()
            .run("check", file, "--format", "github")
            .expect(0)
            .out()
            .startsWith("::warning file="));
    String sarif =
        new Cli().run("check", file, "--format", "sarif", "--deny-warnings").expect(1).out();
    assertEquals(
        "2.1.0", JsonParser.parseString(sarif).getAsJsonObject().get("version").getAsString());
  }

  @Test
  void aFolderIsSearchedAndASharedFaultIsToldOnce() throws IOException {
    save("board.led", "chain bus { chips MAX7219 supply 3.3 V }");
    save("signs/one.led", "import \"../board.led\"");
    save("signs/two.led", "import \"../board.led\"");
    save("target/copy.led", "not a script");
    Cli.Result result = new Cli().run("check", folder, "--format", "json").expect(1);
    JsonArray found = JsonParser.parseString(result.out()).getAsJsonArray();
    assertEquals(1, found.size(), result.out());
    JsonObject only = found.get(0).getAsJsonObject();
    assertEquals("supply-out-of-range", only.get("id").getAsString());
    assertEquals(
        List.of(34, 39), List.of(only.get("column").getAsInt(), only.get("endColumn").getAsInt()));
    assertEquals("3 scripts checked: 1 error, 0 warnings\n", result.err());
  }

  @Test
  void wrongUsageIsExitTwo() throws IOException {
    new Cli().run("check").expect(2);
    new Cli().run("check", folder).expect(2);
    new Cli().run("check", folder.resolve("absent.led")).expect(2);
    new Cli().run("check", save("empty.led", ""), "--format", "xml").expect(2);
  }

  @Test
  void explainKnowsEveryIdAndGuessesAtTheRest() {
    String list = new Cli().run("explain").expect(0).out();
    for (DiagnosticId id : DiagnosticId.values()) {
      assertTrue(list.contains(id.text() + " "), id.text());
      assertTrue(
          new Cli()
              .run("explain", id.text())
              .expect(0)
              .out()
              .startsWith(id.severity().text() + "[" + id.text() + "]: "));
    }
    assertTrue(
        new Cli().run("explain", "too-hto").expect(2).err().contains("did you mean 'too-hot'?"));
  }
}
