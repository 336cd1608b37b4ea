package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.chips.ElectricalModel;

/** The heaviest of some frames, for each chip and for each chain. Of equals, the first is kept. */
public final class Peaks {
  /** What a chip, or each chip of a chain, does in its heaviest frame. */
  public record Peak(List<ModelledChip> chips, List<ChipLoad> uses, Provenance provenance) {
    /** The mean supply current, if no level were above this one, by the model of each chip. */
    public @Nullable Double meanMilliamps(
        int ceiling, Function<ModelledChip, ElectricalModel> models) {
      double sum = 0;
      for (int i = 0; i < chips.size(); i++) {
        ElectricalModel model = models.apply(chips.get(i));
        Double mean = model.meanMilliamps(uses.get(i).dimmedTo(ceiling, model));
        if (mean == null) {
          return null;
        }
        sum += mean;
      }
      return sum;
    }

    public @Nullable Double meanMilliamps() {
      return meanMilliamps(ChipLoad.TOP_LEVEL, ModelledChip::model);
    }
  }

  /** Frames that differ by less than this are equally heavy. */
  private static final double ROUNDING = 1e-9;

  private final BoardChips chips;

  /** One for each chip, and then one for each chain. */
  private final Peak[] peaks;

  private final double[] weights;
  private final double[] surges;

  /** Starts from the dark board. */
  Peaks(BoardChips chips) {
    this.chips = chips;
    peaks = new Peak[chips.all().size() + chips.byChain().size()];
    weights = new double[peaks.length];
    surges = new double[chips.byChain().size()];
    Arrays.fill(weights, -1);
    ChipLoad[] dark = chips.all().stream().map(ModelledChip::dark).toArray(ChipLoad[]::new);
    offer(dark, dark, unused -> Provenance.NONE);
  }

  public Peak of(ModelledChip chip) {
    return peaks[chip.number()];
  }

  public ChipLoad use(ModelledChip chip) {
    return of(chip).uses.get(0);
  }

  public Peak ofChain(int chain) {
    return peaks[chips.all().size() + chain];
  }

  /** The highest current at any instant, with every chip of the chain on its fullest digit. */
  public @Nullable Double surgeMilliamps(int chain) {
    return Double.isNaN(surges[chain]) ? null : surges[chain];
  }

  /**
   * Takes one frame, with a use for each chip of the board.
   *
   * @param alone the most that each chip can do
   * @param together the most that they can do at once
   */
  void offer(
      ChipLoad[] alone, ChipLoad[] together, Function<List<ModelledChip>, Provenance> provenance) {
    for (int chain = 0; chain < surges.length; chain++) {
      List<ModelledChip> members = chips.byChain().get(chain);
      double sum = 0;
      double surge = 0;
      for (ModelledChip chip : members) {
        ChipLoad use = alone[chip.number()];
        if (raises(chip.number(), chip.weigh(use))) {
          peaks[chip.number()] =
              new Peak(List.of(chip), List.of(use), provenance.apply(List.of(chip)));
        }
        sum += chip.weigh(together[chip.number()]);
        surge += Objects.requireNonNullElse(use.peakMilliamps(chip.model()), Double.NaN);
      }
      surges[chain] = Math.max(surges[chain], surge);
      int slot = chips.all().size() + chain;
      if (raises(slot, sum)) {
        List<ChipLoad> uses = members.stream().map(chip -> together[chip.number()]).toList();
        peaks[slot] = new Peak(members, uses, provenance.apply(members));
      }
    }
  }

  void absorb(Peaks other) {
    for (int slot = 0; slot < peaks.length; slot++) {
      if (raises(slot, other.weights[slot])) {
        peaks[slot] = other.peaks[slot];
      }
    }
    Arrays.setAll(surges, chain -> Math.max(surges[chain], other.surges[chain]));
  }

  void takeProvenance(Peaks other) {
    Arrays.setAll(
        peaks, slot -> new Peak(peaks[slot].chips, peaks[slot].uses, other.peaks[slot].provenance));
  }

  private boolean raises(int slot, double weight) {
    if (weight <= weights[slot] + ROUNDING) {
      return false;
    }
    weights[slot] = weight;
    return true;
  }
}
