package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.ledscript.runtime.internal.simulator.session.Playback;

/** What users of other libraries ask for most when the text changes while it shows. */
class LiveTextTest {
  private static final String SIGN =
      """
      chain bus { chips MAX7219 }
      display d: digits on bus { count 3 }
      input message: text 8 chars = "11"
      input alarm: flag
      """;

  @Test
  void aMessageThatChangesInMidScrollDoesNotBlend() {
    assertEquals(
        "0:__1 1:_11 2:11_ 3:1__ 4:___ 5:__2 6:_2_ 7:2__ 8:___ end:9",
        play("repeat 2 { scroll message every 1 ms }", "message=2@1ms").digits());
  }

  @Test
  void theColonBlinksWhileTheTimeIsHeldUntilTold() {
    assertEquals(
        "0:1.23 500:123 1000:1.23 2500:___ end:2500",
        play(
                "blink 1, \":\", 23 with 1, blank(\":\"), 23 fast for 1 s wait until alarm clear",
                "alarm=true@2500ms")
            .digits());
  }

  @Test
  void anAlarmCutsAScrollShort() {
    assertEquals(
        "0:__1 100:_11 150:AAA end:150",
        play("until alarm { scroll message every 100 ms } show \"AAA\"", "alarm=true@150ms")
            .digits());
  }

  @Test
  void aSignalSaysWhenTheNextHeadlineIsDue() throws IOException {
    Playback playback =
        new Playback(
                Scripted.program(
                    SIGN
                        + "animation main on d { forever { scroll message every 10 ms signal next } }"))
            .start(0);
    playback.playUntil(50);
    assertFalse(playback.take(0));
    playback.playUntil(51);
    assertTrue(playback.take(0));
  }

  @Test
  void aPointTravelsWithItsDigit() {
    assertEquals(
        "0:__1 1:_12. 2:12.3 3:2.34 4:345 5:456 6:567 7:678 8:789 9:89_ 10:9__ 11:___ end:12",
        play("scroll \"12.3456789\" every 1 ms").digits());
  }

  private static Scripted play(String body, String... settings) {
    return Scripted.play(SIGN + "animation main on d { " + body + " }", settings);
  }
}
