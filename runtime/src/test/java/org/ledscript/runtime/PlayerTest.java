package org.ledscript.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.packing.PackedProgram;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

@Timeout(60)
class PlayerTest {
  private static final Expression GO = new Expression.Read(0, Range.FLAG);

  private final BlockingQueue<String> sent = new LinkedBlockingQueue<>();
  private final Bus bus = (chain, control, bytes) -> sent.add(HexFormat.of().formatHex(bytes));

  private static String program(Statement... statements) {
    Board board = Hardware.ofChain("bus", "MAX7219").board();
    List<Animation> animations =
        List.of(new Animation("main", List.of(statements)), new Animation("empty", List.of()));
    return PackedProgram.pack(
        new Program(board, List.of(new Input.Flag("go", false)), List.of(), animations));
  }

  private static Statement intensity(int level) {
    return new Leaf.Write(0, 0, 0, 0, 0x0A, new Expression.Constant(level));
  }

  /** Plays on another thread, and returns once the first update is out. */
  private Thread begin(FutureTask<?> playing) throws InterruptedException {
    Thread thread = new Thread(playing);
    thread.start();
    while (!sent.take().equals("0c01")) {
      Thread.onSpinWait();
    }
    return thread;
  }

  private static FutureTask<Void> playing(Player player) {
    return new FutureTask<>(
        () -> {
          player.play(0);
          return null;
        });
  }

  @Test
  void aSetterOnAnotherThreadWakesPlay() throws Exception {
    Player player = new Player(bus, program(new Leaf.WaitUntil(0, GO), intensity(3)));
    FutureTask<Void> playing = playing(player);
    begin(playing);
    assertTrue(player.set(0, 1));
    playing.get();
    assertEquals(List.of("0a03"), List.copyOf(sent));
    assertFalse(player.running());
  }

  @Test
  void anInterruptEndsPlay() throws Exception {
    FutureTask<Void> playing =
        playing(new Player(bus, program(new Leaf.Wait(0, new Expression.Constant(3_600_000)))));
    begin(playing).interrupt();
    assertInstanceOf(
        InterruptedException.class,
        assertThrows(ExecutionException.class, playing::get).getCause());
  }

  @Test
  void anotherStartEndsPlay() throws Exception {
    Player player = new Player(bus, program(new Leaf.WaitUntil(0, GO)));
    FutureTask<Void> playing = playing(player);
    begin(playing);
    player.start(1, 0);
    playing.get();
    assertTrue(player.running());
  }

  @Test
  void afterAFailedTransferEverythingIsSentAgain() throws IOException {
    boolean[] broken = {false};
    Bus flaky =
        (chain, control, bytes) -> {
          if (broken[0]) {
            throw new IOException("unplugged");
          }
          bus.send(chain, control, bytes);
        };
    Player player =
        new Player(flaky, program(new Leaf.Wait(0, new Expression.Constant(10)), intensity(3)));
    player.start(0, 0);
    assertEquals(10, player.tick(0));
    broken[0] = true;
    assertThrows(IOException.class, () -> player.tick(10));
    broken[0] = false;
    sent.clear();
    assertEquals(Player.IDLE, player.tick(11));
    assertEquals(
        "0f00 0900 0b07 0a03 0100 0200 0300 0400 0500 0600 0700 0800 0c01", String.join(" ", sent));
  }

  @Test
  void aDamagedOrLaterProgramIsRefusedWithItsRemedy() {
    byte[] bytes = Base64.getDecoder().decode(program());
    bytes[bytes.length / 2] ^= 1;
    assertRefused("generate it again", Base64.getEncoder().encodeToString(bytes));
    assertRefused("generate it again", "not base 64");
    assertRefused("generate it again", "");
    bytes[0]++;
    assertRefused("later Ledscript", Base64.getEncoder().encodeToString(bytes));
  }

  private void assertRefused(String remedy, String program) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> new Player(bus, program)).getMessage();
    assertTrue(message.contains(remedy), message);
  }
}
