package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.PixelBounds;
import org.ledscript.runtime.internal.chips.ChipState;
import org.ledscript.runtime.internal.chips.Encoder;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.program.Leaf;

/** Measures updates with the chains' own encoders, and keeps the longest and the tightest. */
final class BusMeter {
  /** The gap after an update that no timed step follows. */
  static final long NO_STEP = Long.MAX_VALUE / 2;

  private final AnalysisContext context;
  private final BusPeaks peaks;
  private final List<Chain> chains;
  private final List<Encoder> encoders = new ArrayList<>();

  BusMeter(AnalysisContext context) {
    this.context = context;
    chains = context.program.board().chains();
    peaks = new BusPeaks(chains);
    for (int i = 0; i < chains.size(); i++) {
      encoders.add(encoder(context.program.board(), i));
    }
  }

  static Encoder encoder(Board board, int chain) {
    Chain declared = board.chains().get(chain);
    return Families.encoder(declared, board.startLevels(chain));
  }

  /** The length of the encoder's next update. */
  static long bits(Encoder encoder, boolean everything) {
    long[] bytes = {0};
    encoder.update(everything, (control, pulse) -> bytes[0] += pulse.length);
    return Byte.SIZE * bytes[0];
  }

  /** A word, or an HCMS control word, for each chip. */
  static long pulseBits(Chain chain) {
    return (long) chain.chipCount() * Families.protocol(chain).writeBits();
  }

  BusPeaks peaks() {
    return peaks;
  }

  /** Sends what has changed, lets time pass, and returns what is left. */
  PendingTraffic send(AbstractState state, PendingTraffic unsent, long gapMs) {
    Update update = unsent.late();
    if (unsent.hasChanges()) {
      if (update != null) {
        peaks.offer(update);
      }
      List<Long> bits = bits(state, unsent);
      update =
          unsent.first() ? null : new Update(bits, BusPeaks.ms(bits, chains), 0, unsent.step());
    }
    Update waited = update == null ? null : update.after(gapMs);
    if (waited != null && waited.fits()) {
      peaks.offer(waited);
      return PendingTraffic.after(null);
    }
    return PendingTraffic.after(waited);
  }

  /** A raw write keeps its place: what came before it is sent first. */
  PendingTraffic write(AbstractState before, PendingTraffic unsent, Leaf.Write write) {
    List<Long> bits = bits(before, unsent);
    Map<Integer, Integer> pulses = new HashMap<>();
    for (int chain = 0; chain < bits.size(); chain++) {
      long count =
          -Math.floorDiv(-bits.get(chain), pulseBits(chains.get(chain)))
              + (chain == write.chain() ? 1 : 0);
      if (count > 0 && !unsent.first()) {
        pulses.put(chain, (int) Math.min(count, 1 << 30));
      }
    }
    return new PendingTraffic(
        unsent.first(), Map.of(), Map.of(), pulses, unsent.step().on(write), unsent.late());
  }

  private List<Long> bits(AbstractState now, PendingTraffic unsent) {
    List<PixelBounds> pixels = new ArrayList<>(now.pixels());
    List<AbstractControl> controls = new ArrayList<>(now.controls());
    BitSet touched = new BitSet();
    unsent.pixels().forEach(pixels::set);
    unsent.controls().forEach(controls::set);
    unsent
        .pixels()
        .values()
        .forEach(
            bounds ->
                bounds.area().chips().stream().limit(1).forEach(chip -> touched.set(chip.chain())));
    unsent
        .controls()
        .keySet()
        .forEach(chip -> touched.set(context.chips.all().get(chip).id().chain()));
    AbstractState before =
        new AbstractState(pixels, controls, now.raws(), now.pins(), unsent, now.provenance());
    List<Long> bits = new ArrayList<>();
    for (int chain = 0; chain < chains.size(); chain++) {
      long extra = unsent.pulses().getOrDefault(chain, 0) * pulseBits(chains.get(chain));
      bits.add(extra + (touched.get(chain) ? changedBits(chain, before, now, unsent) : 0));
    }
    return bits;
  }

  private long changedBits(
      int chain, AbstractState before, AbstractState now, PendingTraffic unsent) {
    List<ModelledChip> chips = context.chips.byChain().get(chain);
    Encoder encoder = encoders.get(chain);
    boolean exact = chips.stream().allMatch(chip -> isExact(chip, before) && isExact(chip, now));
    for (ModelledChip chip : chips) {
      set(
          encoder,
          chip,
          exact ? context.registers(chip, before.pixels(), true) : new int[chip.part().registers()],
          exact
              ? before.controls().get(chip.number())
              : new AbstractControl(1, 1, AbstractControl.NO, AbstractControl.NO, 1));
    }
    bits(encoder, false);
    if (exact) {
      chips.forEach(
          chip ->
              set(
                  encoder,
                  chip,
                  context.registers(chip, now.pixels(), true),
                  now.controls().get(chip.number())));
      return bits(encoder, false);
    }
    // From a blank state, change all that can differ. An HCMS chain then finds no shorter shift.
    List<int[]> changes = chips.stream().map(chip -> changes(chip, now, unsent)).toList();
    boolean shifts =
        Families.protocol(chains.get(chain)).shiftsPicture()
            && changes.stream().flatMapToInt(Arrays::stream).anyMatch(bit -> bit != 0);
    for (ModelledChip chip : chips) {
      int[] changed = changes.get(chip.id().index());
      if (shifts) {
        Arrays.fill(changed, 1);
      }
      set(
          encoder,
          chip,
          changed,
          changes(unsent.controls().get(chip.number()), now.controls().get(chip.number())));
    }
    long bits = bits(encoder, false);
    // Blank neighbours would let an HCMS lamp test get by with a shorter shift than real ones.
    boolean lamp =
        Families.protocol(chains.get(chain)).shiftsPicture()
            && encoder.chips().stream().anyMatch(state -> state.lampTest);
    return lamp ? bits(encoder, true) : bits;
  }

  private boolean isExact(ModelledChip chip, AbstractState state) {
    return state.controls().get(chip.number()).isExact()
        && context.cells.get(chip.number()).stream()
            .allMatch(cell -> state.pixels().get(cell.area()).isExact());
  }

  /** For each register, 1 if it can have changed. */
  private int[] changes(ModelledChip chip, AbstractState now, PendingTraffic unsent) {
    int[] changed = new int[chip.part().registers()];
    for (AnalysisContext.Cell cell : context.cells.get(chip.number())) {
      PixelBounds old = unsent.pixels().get(cell.area());
      PixelBounds bounds = now.pixels().get(cell.area());
      for (int i = 0; old != null && i < changed.length; i++) {
        int either = old.mayLight(cell.index(), i) | bounds.mayLight(cell.index(), i);
        changed[i] |=
            either == (old.mustLight(cell.index(), i) & bounds.mustLight(cell.index(), i)) ? 0 : 1;
      }
    }
    return changed;
  }

  /** Settings that differ from the blank ones wherever these two can differ. */
  private static AbstractControl changes(@Nullable AbstractControl old, AbstractControl now) {
    boolean level =
        old != null
            && !(old.knowsIntensity()
                && now.knowsIntensity()
                && old.intensity() == now.intensity());
    boolean sleep = old != null && Integer.bitCount(old.asleep() | now.asleep()) > 1;
    boolean lamp = old != null && Integer.bitCount(old.testing() | now.testing()) > 1;
    return new AbstractControl(
        level ? 2 : 1, 1, AbstractControl.flag(sleep), AbstractControl.flag(lamp), 1);
  }

  private static void set(
      Encoder encoder, ModelledChip chip, int[] picture, AbstractControl control) {
    ChipState state = encoder.chips().get(chip.id().index());
    System.arraycopy(picture, 0, state.picture, 0, picture.length);
    state.level = control.intensity();
    state.asleep = control.asleep() == AbstractControl.YES;
    state.lampTest = control.testing() == AbstractControl.YES;
  }
}
