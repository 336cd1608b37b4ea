package org.ledscript.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.cli.internal.Cli;

/** Lists, seeds and inputs that expire, as the commands set them. */
@Timeout(60)
class SettingOptionsTest extends CommandFixture {
  private static final String BANDS =
      MODULE
          + """
          input band[4]: 0 .. 7
          input notes[2]: text 1 approximate
          input on_top: flag
          var count: 0 .. 1
          animation column(x) { dot x, band[x] }
          animation main on sign { watch { clear for i in 0 .. 3 { play column(i) } } }
          """;

  private Cli.Result render(String script, String... options) throws IOException {
    return new Cli()
        .run(
            Stream.concat(
                    Stream.of("render", script(script), "--format", "frames", "--for", "1s"),
                    Stream.of(options))
                .toArray());
  }

  @Test
  void aListTakesItsFirstItemsOrAnyOne() throws IOException {
    assertEquals(
        List.of("0: 2,0 3,0 0,1 1,2", "20: 2,0 0,1 1,2 3,7"),
        dots(render(BANDS, "--set", "band=1, 2", "--set", "band[3]=7@20ms")));
  }

  @Test
  void aLineOnStdinSetsAListWholeOrNotAtAll() throws IOException {
    Cli.Result result =
        new Cli().stdin("band=7,7,7,9\nband=1,x\n").run("run", script(BANDS)).expect(0);
    assertTrue(result.out().endsWith("........\n".repeat(7) + "####....\n\n"), result.out());
    assertContains(result.err(), "'band=7,7,7,9' was clamped or cut: 'band' takes 0 to 7");
    assertContains(result.err(), "not 'x'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--set|band[4]=1|'band' has the items 0 to 3, not '4'",
        "--set|band[-1]=1|'band' has the items 0 to 3, not '-1'",
        "--set|band=1,2,3,4,5|'band' takes at most 4 values, not 5",
        "--set|band=1,8|'band' takes 0 to 7, not '8'",
        "--set|notes=a,b|set one at a time, as in notes[0]=",
        "--set|on_top[0]=1|'on_top' is not a list",
        "--set|count=1|'count' is a var",
        "--animation|column|the script has main; only one with 'on' and no parameters",
        "--seed|-1|--seed takes 0 to 4294967295"
      })
  void mistakesAreExplained(String option, String value, String message) throws IOException {
    assertContains(render(BANDS, option, value).expect(2).err(), message);
  }

  @Test
  void aLookAlikeIsNoBox() throws IOException {
    assertFalse(render(BANDS, "--set", "notes[1]=é").expect(0).err().contains("box"));
    assertContains(render(BANDS, "--set", "notes[1]=€").expect(0).err(), "shows a box");
  }

  @Test
  void aSeedChoosesTheSequence() throws IOException {
    String dice = MODULE + "animation main on sign { repeat 9 { dot random(0, 7), random(0, 7) } }";
    assertEquals(dots(render(dice)), dots(render(dice, "--seed", "0")));
    assertNotEquals(dots(render(dice)), dots(render(dice, "--seed", "4294967295")));
    assertContains(render(BANDS, "--seed", "1").expect(0).err(), "--seed changes nothing");
  }

  @Test
  void runPlaysOnUntilTheLastValueHasExpired() throws IOException {
    Path script =
        script(
            MODULE
                + "input x: 0 .. 7 expires 50 ms animation main on sign { watch { clear if not stale(x) { dot x, 0 } } }");
    String out = new Cli().stdin("x=2\n").run("run", script).expect(0).out();
    assertContains(out, "..#.....\n");
    assertTrue(out.endsWith("........\n".repeat(8) + "\n"), out);
  }
}
