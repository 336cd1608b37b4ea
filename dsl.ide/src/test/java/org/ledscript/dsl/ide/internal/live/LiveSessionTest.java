package org.ledscript.dsl.ide.internal.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.ide.internal.protocol.LiveRequest;
import org.ledscript.dsl.ide.internal.protocol.LiveView;
import org.ledscript.dsl.ide.internal.workspace.Checker;
import org.ledscript.dsl.ide.internal.workspace.Language;
import org.ledscript.dsl.ide.internal.workspace.WorkspaceSnapshot;

class LiveSessionTest {
  private static final String SCRIPT =
      """
      chain bus { chips MAX7219  rset 68 kOhm  supply 5 V  clock 1 MHz }
      display lamps: leds on bus { count 4 }
      input alarm: flag
      var laps: 0 .. 99
      animation main on lamps {
          forever {
              until alarm {
                  bar 1 in 0 .. 4
                  wait 100 ms
                  set laps = laps + 1
              }
              if alarm {
                  bar 4 in 0 .. 4
                  signal rang
                  wait 30 ms
              }
          }
      }
      """;

  @TempDir Path folder;
  private final LiveSessions sessions = new LiveSessions(new Checker(findings -> {}));

  private int saves;

  @BeforeEach
  void begin() throws IOException {
    Language.start();
    save(SCRIPT);
  }

  private void save(String text) throws IOException {
    Files.writeString(folder.resolve("sign.led"), text);
    Files.setLastModifiedTime(folder.resolve("sign.led"), FileTime.fromMillis(1000L * ++saves));
  }

  private LiveView ask(String action, long ms, String name, String value, int place) {
    String uri = folder.resolve("sign.led").toUri().toString();
    return sessions.answer(
        WorkspaceSnapshot.EMPTY,
        new LiveRequest(
            "one",
            uri,
            action,
            ms,
            name == null && action.equals("runToLine") ? uri : name,
            value,
            place,
            0,
            place,
            0,
            0,
            0));
  }

  private LiveView ask(String action, long ms) {
    return ask(action, ms, null, null, 0);
  }

  private static String picture(LiveView view) {
    return view.now().frames().get(0).rows().get(0);
  }

  private static List<Integer> lines(LiveView view) {
    return view.now().running().stream()
        .map(place -> place.getRange().getStart().getLine() + 1)
        .toList();
  }

  @Test
  void anInputActsWhenItIsChangedAndGoingBackReplaysIt() {
    LiveView calm = ask("advance", 250);
    assertEquals("#...", picture(calm));
    assertEquals(List.of(9), lines(calm));
    assertEquals(List.of(new LiveView.Variable("laps", "2")), calm.now().variables());
    assertEquals("####", picture(ask("set", 0, "alarm", "true", 0)));
    LiveView later = ask("advance", 40);
    assertEquals(
        List.of(
            new LiveView.Event(251, "input", "alarm = true"),
            new LiveView.Event(251, "signal", "rang"),
            new LiveView.Event(281, "signal", "rang")),
        later.history().events());

    LiveView back = ask("seek", 150);
    assertEquals("#...", picture(back));
    assertEquals("false", back.history().inputs().get(0).value());
    assertEquals(291, back.now().horizonMs());
    assertEquals(later.history().events(), back.history().events());
    assertEquals("#...", picture(ask("advance", 100)));
    assertEquals("####", picture(ask("advance", 1)));
  }

  @Test
  void aChangeInThePastForgetsWhatLayAhead() {
    ask("advance", 250);
    ask("set", 0, "alarm", "true", 0);
    ask("seek", 50);
    ask("set", 0, "alarm", "false", 0);
    LiveView view = ask("advance", 500);
    assertEquals("#...", picture(view));
    assertEquals(
        List.of(new LiveView.Event(51, "input", "alarm = false")), view.history().events());
  }

  @Test
  void itPlaysOnThroughAnErrorAndRestartsWithItsInputsAfterAnEdit() throws IOException {
    ask("advance", 10);
    ask("set", 0, "alarm", "true", 0);
    save(SCRIPT + "oops");
    LiveView broken = ask("advance", 9);
    assertTrue(broken.problem().startsWith("sign.led, line 19"), broken.problem());
    assertEquals("####", picture(broken));
    assertEquals(List.of(), lines(broken));

    save("// only a comment is new\n" + SCRIPT);
    assertEquals(25, ask("advance", 5).now().ms());
    assertEquals(List.of(16), lines(ask("advance", 0)));

    save(SCRIPT.replace("bar 4", "bar 3"));
    LiveView edited = ask("advance", 0);
    assertEquals(0, edited.now().ms());
    assertEquals("###.", picture(edited));
  }

  @Test
  void stepsShowEachStatementsWork() {
    LiveView first = ask("runToLine", 0, null, null, 7);
    assertEquals(List.of(8), lines(first));
    assertEquals("....", picture(first));
    LiveView second = ask("step", 0);
    assertEquals(8, second.now().stoppedAt().getRange().getStart().getLine());
    assertEquals("#...", picture(second));
    assertEquals(0, ask("advance", 0).now().ms());
    assertEquals(100, ask("step", 0).now().ms());
    assertEquals("1", ask("step", 0).now().variables().get(0).value());
    LiveView missed = ask("runToLine", 0, null, null, 12);
    assertEquals("Line 13 was not reached", missed.answer());
    assertEquals(100, missed.now().ms());
    assertEquals(100, missed.now().horizonMs());
  }

  @Test
  void runToLineGoesBackToALineThatDoesNotComeAgain() throws Exception {
    save(SCRIPT.replace("forever {", "wait 50 ms\nbar 2 in 0 .. 4\nforever {"));
    ask("advance", 500);
    LiveView back = ask("runToLine", 0, null, null, 6);
    assertEquals(6, back.now().stoppedAt().getRange().getStart().getLine());
    assertEquals(50, back.now().ms());
    assertEquals(500, back.now().horizonMs());
    assertEquals("##..", picture(ask("step", 0)));
  }

  @Test
  void anLedTellsItsPlaceAndABadValueIsRefused() {
    ask("advance", 0);
    assertEquals(
        "bus[0] (MAX7219), register digit0 (0x01), bit 0: lit",
        ask("inspect", 0, null, null, 0).answer());
    assertEquals("There is no LED here", ask("inspect", 0, null, null, 4).answer());
    assertEquals(
        "'alarm' takes true or false, not 'maybe'", ask("set", 0, "alarm", "maybe", 0).answer());
  }

  @Test
  void theLoadIsThatOfTheLastSecond() {
    // The first update is 13 words of 16 bits, at 1 MHz.
    assertEquals(0.0208, ask("advance", 0).now().chains().get(0).busPercent(), 1e-9);
    double dim = ask("advance", 2000).now().chains().get(0).milliamps();
    assertEquals(0, ask("advance", 0).now().chains().get(0).busPercent());
    // The chip takes 8 mA itself, and each LED the same as the first.
    assertEquals(
        4 * (dim - 8),
        ask("set", 0, "alarm", "true", 0).now().chains().get(0).milliamps() - 8,
        1e-9);
  }

  @Test
  void whatWasDoneIsSavedAsATest() throws IOException {
    ask("advance", 250);
    ask("set", 0, "alarm", "true", 0);
    ask("advance", 749);
    assertEquals(
        """

    test "main at 1 s" {
        start main
        at 251 ms set alarm = true
        at 1 s expect lamps {
            |####|
        }
        expect laps == 2
    }
    """,
        ask("saveTest", 0).test().getNewText());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    show t, 1.5 | "-1.5"
    show segments(0x49), t, 1 | segments "", "adg", "g", "bc"
    show "1" font odd | segments "", "", "", "e"
    """)
  void digitsAreSavedAsTextWhereTheySpellOne(String statement, String expected) throws IOException {
    save(
        "chain bus { chips MAX7219 } display d: digits on bus { count 4 } input t: text 2 font odd extends standard { glyph \"1\" segments \"e\" } test \"\\\"x\" {} animation main on d { "
            + statement
            + " }");
    ask("set", 0, "t", "-", 0);
    assertEquals(
        "\n\ntest \"\\\"x (2)\" {\n    set t = \"-\"\n    start main\n    expect d "
            + expected
            + "\n}\n",
        ask("saveTest", 0, "\"x", null, 0).test().getNewText());
  }

  @Test
  void aLongRunKeepsOnlyTheLatestSignals() {
    ask("set", 0, "alarm", "true", 0);
    List<LiveView.Event> events = ask("advance", 60_000).history().events();
    assertEquals(201, events.size());
    assertEquals(60_000, events.get(200).ms());
  }
}
