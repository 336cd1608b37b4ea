package org.ledscript.cli.internal.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.chips.SimulatedChip;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.Part;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.Frame;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;
import org.ledscript.runtime.internal.simulator.SimulatedChain;
import org.ledscript.runtime.internal.simulator.session.Playback;

/** Noise and power faults, and how {@code refresh} heals them. */
class UpsetChipsTest {
  private static final int PERIOD_MS = 700;
  private static final int UPSETS_PER_SCENE = 125;
  private static final String REFRESH = "refresh " + PERIOD_MS + " ms";
  private static final String SIGN = scene("4 * MAX7219", "matrix", "show \"Still\"");

  private static String scene(String chips, String kind, String statements) {
    return "chain bus { chips "
        + chips
        + " "
        + REFRESH
        + " }\ndisplay it: "
        + kind
        + " on bus\nanimation main on it { "
        + statements
        + " }";
  }

  private static Playback play(Program program) {
    return new Playback(program).start(0);
  }

  private static Frame frameAt(Playback playback, long ms) throws IOException {
    playback.playUntil(ms);
    playback.updateAt(ms);
    return playback.chips().frame(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x0F01, 0x0C00, 0x0B00, 0x09FF})
  void aStrayWriteIsUndoneByTheNextRefresh(int word) throws IOException {
    Playback playback = play(Programs.compile(SIGN));
    Frame whole = frameAt(playback, 1);
    playback.chips().chain(0).strayWrite(2, word >> 8, word & 0xFF);
    assertFalse(frameAt(playback, PERIOD_MS - 1).looksLike(whole));
    assertTrue(frameAt(playback, PERIOD_MS).looksLike(whole));
  }

  @ParameterizedTest
  @CsvSource({"100, 2, 2", "0, 0, 3"})
  void chipsThatLosePowerOrGetItLateRecover(int offAt, int firstChip, int lastChip)
      throws IOException {
    Program program = Programs.compile(SIGN);
    Frame whole = frameAt(play(program), 0);
    Playback playback = play(program);
    playback.playUntil(offAt);
    IntStream.rangeClosed(firstChip, lastChip).forEach(playback.chips().chain(0)::powerOff);
    playback.playUntil(200);
    IntStream.rangeClosed(firstChip, lastChip).forEach(playback.chips().chain(0)::powerOn);
    assertFalse(frameAt(playback, PERIOD_MS - 1).looksLike(whole));
    assertTrue(frameAt(playback, PERIOD_MS).looksLike(whole));
  }

  @Test
  void theFirstUpdateLeavesTestModeAndWritesAllRowsBeforeItWakesAChip() throws IOException {
    Program program = Programs.compile(SIGN);
    SimulatedBoard chips = SimulatedBoard.scrambled(program.board(), 3);
    for (int chip = 0; chip < 4; chip++) {
      chips.chain(0).strayWrite(chip, 0x0F, 1);
      chips.chain(0).strayWrite(chip, 0x0C, 0);
    }
    List<Integer> litAfterEachPulse = new ArrayList<>();
    Playback playback =
        new Playback(program, chips)
            .sendTo(
                (chain, control, bytes) ->
                    litAfterEachPulse.add(chips.frame(0).pixels().litCount()));
    assertTrue(frameAt(playback.start(0), 0).looksLike(frameAt(play(program), 0)));
    assertEquals(
        Collections.nCopies(12, 0), litAfterEachPulse.subList(0, litAfterEachPulse.size() - 1));
  }

  @Test
  void anUnchangedPictureSendsNothingButTheRefresh() throws IOException {
    Playback playback =
        play(Programs.compile(scene("MAX7219", "digits", "forever { show 42 wait 1 ms }")));
    List<Long> instants = new ArrayList<>();
    playback.sendTo((chain, control, bytes) -> instants.add(playback.nowMs())).playUntil(2000);
    assertEquals(List.of(0L, 700L, 1400L), instants.stream().distinct().toList());
    assertEquals(3 * 13, instants.size());
  }

  static Stream<String> scenes() {
    return Stream.of(
        SIGN,
        scene("3 * MAX7221", "matrix", "forever { scroll \"On and on\" every 70 ms }"),
        scene(
            "2 * MAX7219",
            "digits",
            "forever { blink 1234567890 fast for 2 s sleep wait 1 s wake lamptest 800 ms }"),
        scene(
            "MAX7219, MAX6951",
            "digits",
            "forever { for i in 0 .. 15 { brightness i show i * 1111 wait 350 ms } }"),
        scene("MAX6950", "digits", "write bus decode = 0x1F write bus digit2 = 7"),
        scene("MAX6951", "digits", "blink 12345678 with 87654321 fast for 1 min"),
        scene(
            "3 * HCMS-3916",
            "characters",
            "show \"A line that stands still\" fade to 15 every 350 ms"),
        scene("HCMS-2912, HCMS-2902", "characters", "forever { scroll \"Moving\" every 175 ms }"));
  }

  /** Eight scenes of 125 upsets: 1,000 in all. */
  @ParameterizedTest
  @MethodSource("scenes")
  void everyUpsetHealsWithinOnePeriod(String script) throws IOException {
    Program program = Programs.compile(script);
    Program undisturbed = Programs.compile(script.replace(REFRESH, ""));
    boolean blinksByItself = script.contains("for 1 min");
    Random random = new Random(script.hashCode());
    int visible = 0;
    for (int upset = 0; upset < UPSETS_PER_SCENE; upset++) {
      Playback victim =
          new Playback(program, SimulatedBoard.scrambled(program.board(), upset)).start(0);
      Playback twin = play(undisturbed);
      victim.playUntil(random.nextInt(4) == 0 ? 0 : random.nextInt(5000));
      long struck = strike(victim, program.board().chains().get(0), random);
      visible += frameAt(victim, struck).looksLike(frameAt(twin, struck)) ? 0 : 1;
      for (long ms = struck + PERIOD_MS; ms <= struck + PERIOD_MS + 1000; ms += 500) {
        // A refresh never resets a blink, so a chip that lost count stays out of phase.
        Frame seen = frameAt(victim, ms);
        boolean whole =
            seen.looksLike(frameAt(twin, ms))
                || (blinksByItself && seen.looksLike(frameAt(twin, ms + 500)));
        assertTrue(whole, "upset " + upset + " at " + struck + " ms left " + seen.toJson());
        assertEquals(blinksByItself, victim.chips().nextChangeNanos() != SimulatedChip.NEVER);
      }
    }
    assertTrue(visible > UPSETS_PER_SCENE / 5, "only " + visible + " upsets showed");
  }

  /** Inflicts one fault, and returns the instant at which it was over. */
  private static long strike(Playback victim, Chain chain, Random random) throws IOException {
    SimulatedChain chips = victim.chips().chain(0);
    int chip = random.nextInt(chain.chipCount());
    Part part = chain.partOfEachChip().get(chip);
    int fault = random.nextInt(5);
    if (fault == 0) {
      List<Register> registers = Families.of(part).registers().all();
      chips.strayWrite(
          chip, registers.get(random.nextInt(registers.size())).address(), random.nextInt(0x100));
    } else if (fault == 1) {
      chips.flipPictureBit(chip, random.nextInt(part.registers()), random.nextInt(8));
    } else if (fault == 2) {
      chips.flipBitOfNextPulse(random.nextInt(1000));
      List<byte[]> sent = new ArrayList<>();
      victim.sendTo((number, control, bytes) -> sent.add(bytes));
      while (sent.isEmpty()) {
        victim.updateAt(victim.nextDueMs());
      }
    } else {
      int[] dark = fault == 3 ? new int[] {chip} : IntStream.range(0, chain.chipCount()).toArray();
      IntStream.of(dark).forEach(chips::powerOff);
      victim.playUntil(victim.nowMs() + 1 + random.nextInt(1000));
      IntStream.of(dark).forEach(chips::powerOn);
    }
    return victim.nowMs();
  }

  /** After any pulse, each LED and level is as it was before the update or as it is to be. */
  @ParameterizedTest
  @MethodSource("scenes")
  void noRefreshIsVisibleAtAnyPulse(String script) throws IOException {
    Playback refreshed = play(Programs.compile(script));
    Playback twin = play(Programs.compile(script.replace(REFRESH, "")));
    frameAt(refreshed, 0);
    List<Frame> during = new ArrayList<>();
    refreshed.sendTo((chain, control, bytes) -> during.add(refreshed.chips().frame(0)));
    for (long ms = PERIOD_MS; ms < 30 * PERIOD_MS; ms += PERIOD_MS) {
      refreshed.playUntil(ms);
      twin.playUntil(ms);
      Frame before = twin.chips().frame(0);
      Frame after = frameAt(twin, ms);
      during.clear();
      assertTrue(frameAt(refreshed, ms).looksLike(after));
      assertTrue(during.size() >= 3);
      for (Frame frame : during) {
        assertBetween(
            before,
            frame,
            after,
            seen -> String.join("", seen.pixels().rows()).chars().boxed().toList());
        assertBetween(before, frame, after, Frame::brightness);
      }
    }
  }

  private static void assertBetween(
      Frame before, Frame frame, Frame after, Function<Frame, List<Integer>> aspect) {
    List<Integer> old = aspect.apply(before);
    List<Integer> seen = aspect.apply(frame);
    List<Integer> goal = aspect.apply(after);
    for (int i = 0; i < seen.size(); i++) {
      assertTrue(seen.get(i).equals(old.get(i)) || seen.get(i).equals(goal.get(i)), frame::toJson);
    }
  }
}
