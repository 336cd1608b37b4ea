package org.ledscript.cli.internal.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;
import org.ledscript.runtime.internal.simulator.session.Playback;

class LongChainsTest {
  @ParameterizedTest
  @ValueSource(ints = {10, 17, 33, 256})
  void everyChipShowsItsShareAndEveryPulseHasAWordForEach(int chips) throws IOException {
    Program program =
        Programs.compile(
            """
        chain bus { chips %d * MAX7219 clock 8 MHz }
        display sign: matrix on bus
        image dot { |#| }
        animation main on sign { for i in 0 .. %d { draw dot at 8 * i + i %% 8, i %% 7 wait 50 ms } }
        """
                .formatted(chips, chips - 1));
    SimulatedBoard board = SimulatedBoard.scrambled(program.board(), chips);
    board.onWarning(warning -> fail(warning.message()));
    List<Integer> lengths = new ArrayList<>();
    new Playback(program, board)
        .sendTo((chain, control, bytes) -> lengths.add(bytes.length))
        .start(0)
        .playToEnd();

    assertEquals(Collections.nCopies(13 + chips - 1, 2 * chips), lengths);
    assertEquals(
        Bitmap.of(8 * chips, 8, (x, y) -> x % 8 == x / 8 % 8 && y == x / 8 % 7),
        board.frame(0).pixels());
    assertEquals(
        0x80,
        board.chain(0).chip(chips - 1).lit(0, board.nanos()),
        "the farthest chip is on the left");
  }

  @Test
  void allSixIcsOfA24CharacterLineDim() throws IOException {
    Playback playback =
        new Playback(
            Programs.compile(
                """
        chain bus { chips 3 * HCMS-3916 }
        display line: characters on bus
        animation main on line { show "Dim" wait 1 s brightness 3 }
        """));
    playback.start(0).playToEnd();
    assertEquals(Collections.nCopies(6, 3), playback.chips().frame(0).brightness());
  }

  @ParameterizedTest
  @CsvSource({
    "supply 3.3 V, SUPPLY_OUT_OF_RANGE",
    "supply 5 V logic 3.3 V, LOGIC_LEVEL_LOW",
    "clock 12 MHz, CLOCK_TOO_FAST"
  })
  void theUsualCausesOfAFlakyChainAreDiagnosed(String properties, DiagnosticId id) {
    String script =
        "chain bus { chips 8 * MAX7219 " + properties + " }\ndisplay sign: matrix on bus";
    assertEquals(
        List.of(id), Programs.check(script).diagnostics().stream().map(Diagnostic::id).toList());
  }
}
