package org.ledscript.runtime;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.ledscript.runtime.internal.model.packing.PackedProgram;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.player.Engine;
import org.ledscript.runtime.internal.player.draw.InputState;

/**
 * Plays a compiled script. Generated classes are built on it and give its numbered animations,
 * inputs and signals their names and types: use those. Any thread may call any method.
 */
public final class Player {
  /** What {@link #tick} returns when nothing is timed. */
  public static final long IDLE = Engine.IDLE;

  private static final long NANOS_PER_MS = 1_000_000;

  private final Engine engine;
  private final ReentrantLock lock = new ReentrantLock(true);
  private final Condition changed = lock.newCondition();
  private long starts;

  /**
   * Makes a player that has not started and has sent nothing.
   *
   * @param bus takes the pulses
   * @param program the text that the generator wrote
   * @throws IllegalArgumentException if the text is damaged or from a later release
   */
  public Player(Bus bus, String program) {
    Program unpacked = PackedProgram.unpack(program);
    engine =
        new Engine(
            unpacked, new Hardware(unpacked.board()).guard(Objects.requireNonNull(bus, "bus")));
  }

  /**
   * Gives the chains and displays of a compiled script.
   *
   * @param program the text that the generator wrote
   * @return its hardware
   * @throws IllegalArgumentException if the text is damaged or from a later release
   */
  public static Hardware hardware(String program) {
    return new Hardware(PackedProgram.unpack(program).board());
  }

  /**
   * Begins an animation on a dark picture at the declared brightness. The inputs keep their values.
   *
   * @param animation its number, in the order declared
   * @param nowMs the time on the clock that {@link #tick} will be given
   */
  public void start(int animation, long nowMs) {
    change(
        () -> {
          engine.start(animation, nowMs);
          starts++;
          return true;
        });
  }

  /**
   * Catches up with the clock and sends one update.
   *
   * @param nowMs the time, on any clock that does not run backwards
   * @return the milliseconds until it is next due, never 0, or {@link #IDLE}
   * @throws IOException if the bus failed; the next tick then rewrites everything
   */
  public long tick(long nowMs) throws IOException {
    lock.lock();
    try {
      return engine.tick(nowMs);
    } finally {
      lock.unlock();
    }
  }

  /**
   * Plays an animation in real time. It returns when the animation ends or another is started. An
   * input that another thread sets acts at once.
   *
   * @param animation its number, in the order declared
   * @throws IOException if the bus failed
   * @throws InterruptedException if the thread is interrupted
   */
  public void play(int animation) throws IOException, InterruptedException {
    lock.lockInterruptibly();
    try {
      long origin = System.nanoTime();
      start(animation, 0);
      for (long own = starts; own == starts; ) {
        long nowMs = (System.nanoTime() - origin) / NANOS_PER_MS;
        long waitMs = engine.tick(nowMs);
        if (!engine.running()) {
          return;
        }
        if (waitMs == IDLE) {
          changed.await();
        } else {
          // Even with no time left, this lets go of the lock and notices an interrupt.
          changed.awaitNanos(origin + (nowMs + waitMs) * NANOS_PER_MS - System.nanoTime());
        }
      }
    } finally {
      lock.unlock();
    }
  }

  /**
   * Says whether an animation has been started and has not ended.
   *
   * @return true while it runs
   */
  public boolean running() {
    return locked(engine::running);
  }

  /**
   * Takes a signal.
   *
   * @param signal its number
   * @return whether it was raised since it was last taken
   */
  public boolean take(int signal) {
    return locked(() -> engine.take(signal));
  }

  /**
   * Sets a number, a duration or a flag.
   *
   * @param input its number, in the order declared
   * @param value counted in the input's last decimal place, or in milliseconds; 0 or 1 for a flag
   * @return false if the value was clamped
   */
  public boolean set(int input, long value) {
    return change(() -> engine.inputs().setNumber(input, value));
  }

  /**
   * Sets a text.
   *
   * @param input its number, in the order declared
   * @param text characters that the input does not cover show as boxes
   * @return false if the text was cut
   */
  public boolean set(int input, String text) {
    return change(() -> engine.inputs().setText(input, text));
  }

  /**
   * Sets an image.
   *
   * @param input its number, in the order declared
   * @param rows whole bytes for each row, top row first, leftmost dot in bit 7
   * @return false if there were too few or too many bytes
   */
  public boolean set(int input, byte[] rows) {
    return change(() -> engine.inputs().setPicture(input, 0, rows));
  }

  /**
   * Sets an item of a list of numbers, durations or flags.
   *
   * @param input its number, in the order declared
   * @param index of the item, from 0
   * @param value as for {@link #set(int, long)}
   * @return false if the value was clamped, or if there is no such item; then nothing changes
   */
  public boolean setItem(int input, int index, long value) {
    return change(() -> engine.inputs().setNumber(input, index, value));
  }

  /**
   * Sets an item of a list of texts.
   *
   * @param input its number, in the order declared
   * @param index of the item, from 0
   * @param text as for {@link #set(int, String)}
   * @return false if the text was cut, or if there is no such item; then nothing changes
   */
  public boolean setItem(int input, int index, String text) {
    return change(() -> engine.inputs().setText(input, index, text));
  }

  /**
   * Reads a variable as the last tick left it.
   *
   * @param variable its number, in the order declared
   * @param index of the item of a list, from 0; otherwise 0
   * @return its value, counted as for {@link #set(int, long)}, or 0 if there is no such item
   */
  public int get(int variable, int index) {
    lock.lock();
    try {
      InputState variables = engine.variables();
      return variables.has(variable, index) ? variables.number(variable, index) : 0;
    } finally {
      lock.unlock();
    }
  }

  /**
   * Chooses the sequence of random numbers that each later start begins.
   *
   * @param seed any number; it is 0 at first
   */
  public void seed(int seed) {
    locked(
        () -> {
          engine.seed(seed);
          return true;
        });
  }

  private boolean change(BooleanSupplier action) {
    return locked(
        () -> {
          changed.signalAll();
          return action.getAsBoolean();
        });
  }

  private boolean locked(BooleanSupplier action) {
    lock.lock();
    try {
      return action.getAsBoolean();
    } finally {
      lock.unlock();
    }
  }
}
