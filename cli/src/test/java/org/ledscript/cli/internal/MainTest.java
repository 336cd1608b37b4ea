package org.ledscript.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.cli.internal.console.Io;

class MainTest {
  @TempDir Path folder;

  @Test
  void helpAndVersionGoToStdout() {
    assertTrue(new Cli().run("--help").expect(0).out().contains("Write a starter script."));
    assertTrue(new Cli().run("new", "--help").expect(0).out().startsWith("Usage: ledscript new"));
    assertTrue(new Cli().run("--version").expect(0).out().matches("ledscript \\d+\\.\\d+\\S*\n"));
  }

  @Test
  void noCommandIsWrongUsage() {
    Cli.Result result = new Cli().run().expect(2);
    assertEquals("", result.out());
    assertTrue(result.err().startsWith("Usage: ledscript"));
  }

  @Test
  void aMisspeltCommandGetsAGuess() {
    assertTrue(new Cli().run("neww").expect(2).err().contains("Did you mean 'new'?"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rn sign.led             | there is no command 'rn'          | Did you mean 'run'?
          sign.led                | there is no command 'sign.led'    | To play it: ledscript run sign.led
          compile sign.led        | there is no command 'compile'     | See 'ledscript --help'.
          check --formt=json .    | there is no option '--formt'      | Did you mean '--format'?
          check --quiet .         | there is no option '--quiet'      | See 'ledscript check --help'.
          render sign.led out.gif | 'out.gif' is one argument too many | See 'ledscript render --help'.
          """)
  void anUnexpectedWordIsNamedAndGuessedOnlyIfNear(String line, String problem, String remedy) {
    String said = new Cli().run((Object[]) line.split(" ")).expect(2).err();
    assertEquals(List.of("error: " + problem, remedy), said.lines().limit(2).toList());
  }

  @Test
  void aStackTraceNeedsDebug() throws IOException {
    Path file = Files.createFile(folder.resolve("plain"));
    assertEquals(
        "error: " + file + ": a file of that name is in the way\n",
        new Cli().run("new", "hcms", file).expect(2).err());
    assertTrue(new Cli().run("new", "hcms", file, "--debug").expect(2).err().contains("\tat "));
    assertTrue(new Cli().run("--debug", "new", "hcms", file).expect(2).err().contains("\tat "));
  }

  @Test
  void colourNeedsATerminalAndNoVeto() {
    assertFalse(coloured(new Cli()));
    assertTrue(coloured(new Cli().terminal(80, 24)));
    assertTrue(coloured(new Cli().terminal(80, 24).environment("NO_COLOR", "")));
    assertFalse(coloured(new Cli().terminal(80, 24).environment("NO_COLOR", "1")));
    assertFalse(coloured(new Cli().terminal(80, 24).environment("TERM", "dumb")));
  }

  @Test
  void theWarmupForTheStartUpCacheRuns() throws IOException {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    Io io = Io.of(InputStream.nullInputStream(), said, said, Map.of(), Cli.NO_TERMINAL);
    assertEquals(0, ClassCacheWarmup.run(io, folder), said::toString);
  }

  private static boolean coloured(Cli cli) {
    return cli.run("new").expect(2).err().contains("\u001b[");
  }
}
