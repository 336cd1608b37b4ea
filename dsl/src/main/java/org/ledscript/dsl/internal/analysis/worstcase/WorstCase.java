package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Claim;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Duration;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Rotation;
import org.ledscript.runtime.internal.model.program.Statement;

/** The worst that any of a program's animations can do to its chips, its supplies and its wire. */
public final class WorstCase {
  private final Program program;
  private final BoardChips chips;
  private final List<Statement> statements = new ArrayList<>();
  private final Map<Integer, Peaks> bounds = new HashMap<>();
  private final Map<Integer, Optional<Peaks>> dryRuns = new HashMap<>();
  private final List<AnalysisContext> contexts = new ArrayList<>();

  public WorstCase(Program program) {
    this.program = program;
    chips = new BoardChips(program.board());
    program.animations().forEach(animation -> statements.addAll(animation.body()));
    for (int i = 0; i < statements.size(); i++) {
      statements.get(i).blocks().forEach(statements::addAll);
    }
  }

  public BoardChips chips() {
    return chips;
  }

  /** Every statement of a type in any animation, at any depth, once. */
  public <T> List<T> all(Class<T> type) {
    return statements.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The heaviest frames. */
  public Peaks peaks() {
    return peaks(unused -> false);
  }

  /** The heaviest frames or, as soon as a cheaper bound on them passes the test, that bound. */
  public Peaks peaks(Predicate<Peaks> passes) {
    Peaks allLit = allLit();
    if (passes.test(allLit)) {
      return allLit;
    }
    Peaks all = new Peaks(chips);
    for (int i = 0; i < program.animations().size(); i++) {
      Peaks bound = bounds.computeIfAbsent(i, this::bound);
      all.absorb(
          passes.test(bound)
              ? bound
              : dryRuns.computeIfAbsent(i, index -> dryRun(index, bound)).orElse(bound));
    }
    return all;
  }

  /** The longest and the tightest updates. */
  public BusPeaks traffic() {
    BusPeaks all = new BusPeaks(program.board().chains());
    for (Animation animation : program.animations()) {
      for (AnalysisContext context : contexts()) {
        all.absorb(
            closest(
                precision -> {
                  BusMeter meter = new BusMeter(context);
                  new AbstractInterpreter(context, precision, meter).follow(animation, frame -> {});
                  return meter.peaks();
                }));
      }
    }
    for (Rotation rotation : Mounting.turning(program)) {
      // A turn can change every register, but no step is timed from it.
      program.board().displays().get(rotation.display()).chips().stream()
          .map(ChipId::chain)
          .distinct()
          .forEach(chain -> all.offerUntimed(chain, rewriteBits(chain)));
    }
    return all;
  }

  /** The length of the update that rewrites a whole chain. */
  public long rewriteBits(int chain) {
    return BusMeter.bits(BusMeter.encoder(program.board(), chain), true);
  }

  /**
   * Whether the shortest step leaves time to rewrite every chain, with both planes if it blinks.
   */
  public boolean hasTimeToSpare() {
    long shortest = BusMeter.NO_STEP;
    int planes = 1;
    for (Leaf leaf : all(Leaf.class)) {
      if (claims(leaf, Claim.Kind.REGISTER)) {
        return false;
      }
      if (leaf instanceof Drawing.Blink blink && blink.hardware()) {
        planes = 2;
      }
      shortest = Math.min(shortest, shortestStep(leaf));
    }
    for (Statement.During during : all(Statement.During.class)) {
      shortest = Math.min(shortest, Math.max(1, during.ms().range().min()));
    }
    List<Chain> chains = program.board().chains();
    return planes
            * BusPeaks.ms(
                IntStream.range(0, chains.size()).mapToObj(this::rewriteBits).toList(), chains)
        <= shortest;
  }

  private static long shortestStep(Leaf leaf) {
    if (leaf instanceof Drawing.Blink blink && !blink.hardware() && !blink.forever()) {
      // The last phase is what is left of the whole.
      return blink.ms() instanceof Expression.Constant ms
              && blink.every() instanceof Expression.Constant every
          ? Math.floorMod(ms.value() - 1, every.value()) + 1
          : 1;
    }
    Duration duration = leaf.duration();
    return duration.bound() == Duration.Bound.AT_LEAST
        ? BusMeter.NO_STEP
        : duration.phases().stream()
            .mapToLong(phase -> Math.max(1, phase.holdMs().range().min()))
            .min()
            .orElse(BusMeter.NO_STEP);
  }

  /** Every LED lit, at the highest level that anything sets. */
  private Peaks allLit() {
    int level = chips.all().stream().mapToInt(ModelledChip::startLevel).max().orElse(0);
    boolean raw = false;
    boolean lampTest = false;
    for (Leaf leaf : all(Leaf.class)) {
      // A drawing only ever dims.
      if (claims(leaf, Claim.Kind.BRIGHTNESS) && !(leaf instanceof Drawing)) {
        Expression set = BoardChips.levelSetBy(leaf);
        level = Math.max(level, set == null ? ChipLoad.TOP_LEVEL : set.range().max());
      }
      raw |= claims(leaf, Claim.Kind.REGISTER);
      lampTest |= claims(leaf, Claim.Kind.LAMP_TEST);
    }
    ChipLoad[] uses = new ChipLoad[chips.all().size()];
    for (ModelledChip chip : chips.all()) {
      int top = raw ? ChipLoad.TOP_LEVEL : level;
      double gain = raw ? chip.highestGain() : 1;
      // A MAX chip's digits, however many, and an HCMS IC's rows, are at most full.
      int atOnce = chip.model().ledsAtOnce();
      ChipLoad full =
          chip.showing(atOnce * chip.scanDigits(), atOnce, chip.scanDigits(), top, gain);
      uses[chip.number()] = lampTest ? chip.heavier(full, chip.testing(top, gain)) : full;
    }
    Peaks peaks = new Peaks(chips);
    peaks.offer(uses, uses, unused -> Provenance.NONE);
    return peaks;
  }

  private static boolean claims(Leaf leaf, Claim.Kind kind) {
    return leaf.claims().stream().anyMatch(claim -> claim.kind() == kind);
  }

  private Peaks bound(int animation) {
    return closest(precision -> bound(animation, precision));
  }

  Peaks bound(int animation, PrecisionLevel precision) {
    Peaks all = new Peaks(chips);
    for (AnalysisContext context : contexts()) {
      LoadMeter meter = new LoadMeter(context);
      new AbstractInterpreter(context, precision, null)
          .follow(program.animations().get(animation), meter);
      all.absorb(meter.peaks());
    }
    return all;
  }

  private Optional<Peaks> dryRun(int animation, Peaks bound) {
    Optional<Peaks> exact = Optional.ofNullable(new DryRun(program, chips).peaks(animation));
    exact.ifPresent(peaks -> peaks.takeProvenance(bound));
    return exact;
  }

  private static <T> T closest(Function<PrecisionLevel, T> attempt) {
    for (int i = 0; ; i++) {
      try {
        return attempt.apply(PrecisionLevel.values()[i]);
      } catch (WorkBudget.Exhausted tooClose) {
        // The last level cannot run out.
        continue;
      }
    }
  }

  /** One for each way up that the displays can be. */
  private List<AnalysisContext> contexts() {
    if (contexts.isEmpty()) {
      for (Mounting mounting : Mounting.all(program, all(Leaf.Write.class))) {
        contexts.add(new AnalysisContext(program, mounting, statements, chips));
      }
    }
    return contexts;
  }
}
