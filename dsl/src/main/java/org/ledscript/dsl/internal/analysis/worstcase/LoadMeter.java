package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.PixelBounds;
import org.ledscript.runtime.internal.model.program.Statement;

/** Weighs frames, and keeps the heaviest. */
final class LoadMeter implements Consumer<AbstractState> {
  private final AnalysisContext context;
  private final Peaks peaks;

  LoadMeter(AnalysisContext context) {
    this.context = context;
    this.peaks = new Peaks(context.chips);
  }

  Peaks peaks() {
    return peaks;
  }

  @Override
  public void accept(AbstractState wanted) {
    AbstractState frame = withSharedControls(wanted);
    List<ModelledChip> chips = context.chips.all();
    int[] lit = new int[chips.size()];
    ChipLoad[] alone = new ChipLoad[chips.size()];
    for (ModelledChip chip : chips) {
      for (AnalysisContext.Cell cell : context.cells.get(chip.number())) {
        lit[chip.number()] += frame.pixels().get(cell.area()).mostLit(cell.index());
      }
      alone[chip.number()] = use(chip, lit[chip.number()], frame);
    }
    ChipLoad[] together = alone.clone();
    for (PixelBounds bounds : frame.pixels()) {
      if (!bounds.isExact()) {
        shareOut(bounds, frame, lit, together);
      }
    }
    peaks.offer(alone, together, culprits -> provenance(culprits, frame));
  }

  /** Any chip of a chain that shares control words can have the settings of any other. */
  private AbstractState withSharedControls(AbstractState frame) {
    AbstractState shared = frame;
    for (int chain : context.sharingChains) {
      List<ModelledChip> chips = context.chips.byChain().get(chain);
      AbstractControl any =
          chips.stream()
              .map(chip -> frame.controls().get(chip.number()))
              .reduce(AbstractControl::join)
              .orElseThrow();
      // A lamp test wakes its chip.
      int asleep =
          any.testing() == AbstractControl.NO ? any.asleep() : any.asleep() | AbstractControl.NO;
      List<AbstractControl> controls = new ArrayList<>(shared.controls());
      chips.forEach(
          chip ->
              controls.set(
                  chip.number(),
                  any.withAsleep(asleep).withTesting(controls.get(chip.number()).testing())));
      shared =
          new AbstractState(
              frame.pixels(), controls, frame.raws(), frame.pins(), null, frame.provenance());
    }
    return shared;
  }

  /** An area's chips cannot all be at their most at once. Those that draw least give way. */
  private void shareOut(PixelBounds bounds, AbstractState frame, int[] lit, ChipLoad[] together) {
    List<ModelledChip> chips = bounds.area().chips().stream().map(context.chips::of).toList();
    int excess = IntStream.range(0, chips.size()).map(bounds::mostLit).sum() - bounds.mostLit();
    double[] gains = chips.stream().mapToDouble(chip -> weightOfOne(chip, frame)).toArray();
    for (int cell :
        IntStream.range(0, chips.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> gains[i]))
            .toList()) {
      ModelledChip chip = chips.get(cell);
      int fewer = Math.max(0, Math.min(excess, bounds.mostLit(cell)));
      excess -= fewer;
      if (fewer > 0 && gains[cell] > 0) {
        lit[chip.number()] -= fewer;
        together[chip.number()] = use(chip, lit[chip.number()], frame);
      }
    }
  }

  /** What one more lit LED adds; nothing if the chip may be showing something else. */
  private double weightOfOne(ModelledChip chip, AbstractState frame) {
    AbstractControl control = frame.controls().get(chip.number());
    return control.testing() == AbstractControl.NO
            && control.asleep() != AbstractControl.YES
            && !isRaw(chip, frame)
            && !context.unfollowed.contains(chip.id())
        ? chip.weigh(chip.showing(1, 1, chip.scanDigits(), control.intensity(), control.gain()))
        : 0;
  }

  private ChipLoad use(ModelledChip chip, int lit, AbstractState frame) {
    AbstractControl control = frame.controls().get(chip.number());
    if ((control.testing() & AbstractControl.YES) == 0) {
      return picture(chip, lit, control, frame);
    }
    ChipLoad test = chip.testing(control.intensity(), control.gain());
    ChipLoad use =
        control.testing() == AbstractControl.YES
            ? test
            : chip.heavier(test, picture(chip, lit, control, frame));
    return new ChipLoad(use.load(), use.level(), use.fixedDuty(), test.litAtOnce(), use.gain());
  }

  private ChipLoad picture(
      ModelledChip chip, int lit, AbstractControl control, AbstractState frame) {
    if (control.asleep() == AbstractControl.YES) {
      return chip.dark();
    }
    int[] may = context.registers(chip, frame.pixels(), true);
    boolean unfollowed = context.unfollowed.contains(chip.id());
    if (unfollowed) {
      Arrays.fill(may, 0xFF);
    }
    if (isRaw(chip, frame)) {
      int[] must =
          unfollowed ? new int[may.length] : context.registers(chip, frame.pixels(), false);
      return frame
          .raws()
          .get(chip.number())
          .heaviest(chip, control, digit -> context.rawWrites.digit(chip, must[digit], may[digit]));
    }
    int most = unfollowed ? chip.model().lampTest(0).lit() : lit;
    return chip.showing(
        most,
        Math.min(most, chip.litAtOnce(may)),
        chip.scanDigits(),
        control.intensity(),
        control.gain());
  }

  private static boolean isRaw(ModelledChip chip, AbstractState frame) {
    return !frame.raws().get(chip.number()).equals(RawRegisters.NONE);
  }

  /** A statement that has just made the chips brighter, else the drawing that lights most. */
  private Provenance provenance(List<ModelledChip> chips, AbstractState frame) {
    Statement latest = frame.provenance().statement();
    if (latest != null
        && !Collections.disjoint(context.chips.controlledBy(latest), Set.copyOf(chips))) {
      return frame.provenance();
    }
    Map<Statement, Double> weights = new IdentityHashMap<>();
    Statement heaviest = latest;
    double most = 0;
    for (ModelledChip chip : chips) {
      for (AnalysisContext.Cell cell : context.cells.get(chip.number())) {
        PixelBounds bounds = frame.pixels().get(cell.area());
        Statement drawing = bounds.drawnBy();
        double weight =
            drawing == null
                ? 0
                : weights.merge(
                    drawing, bounds.mostLit(cell.index()) * weightOfOne(chip, frame), Double::sum);
        if (weight > most) {
          most = weight;
          heaviest = drawing;
        }
      }
    }
    return frame.provenance().on(heaviest);
  }
}
