package org.ledscript.runtime.internal.simulator.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.player.draw.InputState;

class SettingsTest {
  private static final Program PROGRAM =
      new Program(
          new Board(List.of(), List.of()),
          List.of(
              new Input.Number("volts", new Range(-500, 3000), 2, 0),
              new Input.Duration("pace", new Range(10, 2000), 10),
              new Input.Flag("alarm", false),
              new Input.Text("message", 8, "", ""),
              new Input.Picture("graph", Bitmap.dark(3, 2))),
          List.of(),
          List.of(new Animation("intro", List.of()), new Animation("outro", List.of())));

  private static String written(Setting setting) {
    return InputSyntax.format(PROGRAM.inputs().get(setting.input()), setting.value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      volts=30             | 30.00   | 0
      volts = -0.05@1.5s   | -0.05   | 1500
      volts=1.500@2 min    | 1.50    | 120000
      volts=0x0A           | 10.00   | 0
      pace=2s@10ms         | 2000ms  | 10
      alarm=ON             | true    | 0
      message=a=b@c.de     | a=b@c.de | 0
      message=go@5s@0ms    | go@5s   | 0
      message=Ståle     | Ståle | 0
      message=             | ''      | 0
      graph=#.#/.#         | '#.#/.#.' | 0
      """)
  void readsEveryKind(String assignment, String value, long ms) throws ChoiceException {
    Setting setting = SettingParser.timed(PROGRAM, assignment).get(0);
    assertEquals(value, written(setting));
    assertEquals(ms, setting.ms());
  }

  @Test
  void composesAccents() throws ChoiceException {
    assertEquals("\u00c5", written(SettingParser.of(PROGRAM, "message", "A\u030a")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      volts                      | write NAME=VALUE
      volt=1                     | no input 'volt'; the script has volts, pace, alarm, message, graph
      volts=30.01                | 'volts' takes -5.00 to 30.00, not '30.01'
      volts=99999999999999999999 | takes -5.00 to 30.00
      volts=1.234                | steps of 0.01
      volts=3,3                  | decimal point in place of the comma
      volts=1e999999999          | takes -5.00 to 30.00
      volts=1@5                  | '5' is not a duration
      volts=1@0.5ms              | not a whole number of milliseconds
      volts=1@999999999999min    | too long
      pace=50                    | takes 10ms to 2000ms, not '50'; write a number and ms
      pace=9ms                   | takes 10ms to 2000ms
      alarm=2                    | takes true or false
      message=123456789          | at most 8 characters
      graph=####                 | at most 2 rows of 3 dots
      graph=#/#/#                | at most 2 rows of 3 dots
      graph=x                    | rows of # and .
      """)
  void saysWhatIsWrong(String assignment, String message) {
    String found =
        assertThrows(ChoiceException.class, () -> SettingParser.timed(PROGRAM, assignment))
            .getMessage();
    assertTrue(found.contains(message), found);
  }

  @Test
  void aLiveValueIsRoundedAndLeftToTheSetter() throws ChoiceException {
    assertEquals("21.57", written(SettingParser.live(PROGRAM, "volts=21.5675").get(0)));
    assertEquals("hi@5s", written(SettingParser.live(PROGRAM, "message=hi@5s").get(0)));
    assertFalse(
        SettingParser.live(PROGRAM, "volts=31").get(0).applyTo(new InputState(PROGRAM.inputs())));
  }

  @Test
  void anAnimationMustBeChosenAmongSeveralWithoutMain() throws ChoiceException {
    assertEquals(1, NameLookup.animation(PROGRAM, "outro"));
    assertTrue(
        assertThrows(ChoiceException.class, () -> NameLookup.animation(PROGRAM, null))
            .getMessage()
            .endsWith("intro, outro"));
  }
}
