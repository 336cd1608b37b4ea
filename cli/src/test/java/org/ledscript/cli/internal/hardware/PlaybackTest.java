package org.ledscript.cli.internal.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.session.ChoiceException;
import org.ledscript.runtime.internal.simulator.session.Playback;
import org.ledscript.runtime.internal.simulator.session.Playback.Outcome;
import org.ledscript.runtime.internal.simulator.session.Setting;
import org.ledscript.runtime.internal.simulator.session.SettingParser;

class PlaybackTest {
  private final List<String> frames = new ArrayList<>();

  private Playback play(String chain, String statements, String... assignments)
      throws ChoiceException {
    Program program =
        Programs.compile(
            "chain bus { "
                + chain
                + " }\ndisplay it: digits on bus { count 4 }\ninput go: flag\ninput n: 0 .. 9\nanimation main on it { "
                + statements
                + " }");
    List<Setting> settings = new ArrayList<>();
    for (String assignment : assignments) {
      settings.addAll(SettingParser.timed(program, assignment));
    }
    return new Playback(program)
        .schedule(settings)
        .showTo(frame -> frames.add(frame.ms() + ":" + frame.digits().get(3)))
        .start(0);
  }

  @Test
  void aDurationLeavesOutItsLastInstantAndTheEndDoesNot() throws Exception {
    assertEquals(
        new Outcome(100, false), play("chips MAX7219", "show 1 wait 100 ms show 7").playUntil(100));
    assertEquals(
        new Outcome(100, true), play("chips MAX7219", "show 1 wait 100 ms show 7").playToEnd());
    assertEquals(List.of("0:bc", "0:bc", "100:abc"), frames);
  }

  @Test
  void aSettingComesBeforeItsInstantsStatements() throws Exception {
    play(
            "chips MAX7219",
            "repeat 3 { show n wait 100 ms }",
            "n=4@101ms",
            "n=8@100ms",
            "n=7@100ms",
            "n=1")
        .playToEnd();
    assertEquals(List.of("0:bc", "100:abc", "200:bcfg"), frames);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      wait 1 min                                   | n=0          | 60000 | true
      forever { wait 1 s }                         | n=0          | 10000 | false
      wait 1 min while not go { wait 1 s }         | n=0          | 10000 | false
      while not go { wait 1 s }                    | go=true@15s  | 15000 | true
      wait until go                                | n=1@20s      | 10000 | false
      wait until go wait 5 s                       | go=true@20s  | 25000 | true
      until go { forever { wait 1 s } }            | go=true@12s  | 12000 | true
      wait 11 s if go { forever { wait 1 s } }     | n=0          | 11000 | true
      for i in 0 .. 3 { wait 5 s while i > n { wait 1 s } } | n=2 | 10000 | false
      """)
  void onlyAnAnimationWithoutAnEndIsCutOffAfterTenSeconds(
      String statements, String setting, long ms, boolean ended) throws Exception {
    assertEquals(
        new Outcome(ms, ended), play("chips MAX7219 refresh 1 s", statements, setting).playToEnd());
  }

  @Test
  void aHardwareBlinkGivesFramesWithoutTrafficAtItsOscillatorsRate() throws Exception {
    Playback playback = play("chips MAX6951 oscillator 3 MHz", "blink 1 with 7 fast for 2500 ms");
    Set<Long> traffic = new TreeSet<>();
    playback.sendTo((chain, control, bytes) -> traffic.add(playback.nowMs())).playToEnd();
    assertEquals(List.of("0:bc", "667:abc", "1334:bc", "2000:abc", "2500:bc"), frames);
    assertEquals(Set.of(0L, 2500L), traffic);
  }

  @Test
  void framesAreWrittenAsJsonLines() throws Exception {
    Playback playback = play("chips MAX7219", "show \"1.2\"");
    playback.playUntil(250);
    assertEquals(
        "{\"ms\":250,\"display\":\"it\",\"brightness\":[8],\"digits\":[\"\",\"\",\"bc.\",\"abdeg\"]}",
        playback.chips().frame(0).toJson());
  }
}
