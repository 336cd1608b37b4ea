package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.player.draw.Canvas;
import org.ledscript.runtime.internal.player.draw.TransitionSteps;

/**
 * The steps of an effect between two pictures that may not be known. Every effect sets a pixel from
 * the old picture, the new one or its own cursor, and never darkens one because another is lit; so
 * it is run on each source alone, and the parts are added up.
 */
final class TransitionBounds {
  /** The most that is spent on following one source's pixels through the steps. */
  private static final long MOST_TRACING = 20_000_000;

  /** The effect at work on one pair of canvases. */
  private record Run(Canvas shown, TransitionSteps transition) {}

  private final TargetAreas site;
  private final Effect effect;
  private final List<PixelBounds> fresh;
  private final List<Run> runs = new ArrayList<>();
  private final Run least;
  private final List<Source> sources = new ArrayList<>();
  private long layoutWork;

  TransitionBounds(
      TargetAreas site, Effect effect, List<PixelBounds> old, List<PixelBounds> fresh) {
    this.site = site;
    this.effect = effect;
    this.fresh = fresh;
    least = run(site.paint(old, each -> each.must), site.paint(fresh, each -> each.must));
    if (!Stream.concat(old.stream(), fresh.stream()).allMatch(PixelBounds::isExact)) {
      sources.add(new Source(old, canvas -> run(canvas, site.blank())));
      sources.add(new Source(fresh, canvas -> run(site.blank(), canvas)));
    }
  }

  /** A bound on every step: both pictures at once, and the most that the effect adds. */
  static List<PixelBounds> anyStep(
      TargetAreas site, Effect effect, List<PixelBounds> old, List<PixelBounds> fresh) {
    Traits traits = effect.accept(new TraitsOn(site));
    int own = traits.ownPixels;
    List<PixelBounds> parts = new ArrayList<>();
    for (int i = 0; i < old.size(); i++) {
      Area area = old.get(i).area;
      PixelBounds sum =
          PixelBounds.atMost(area, own == 0 ? new long[area.all.length] : area.all, own);
      for (List<PixelBounds> picture : List.of(old, fresh)) {
        sum = sum.plus(partOf(traits, picture, i, traits.moves ? area.all : picture.get(i).may));
      }
      parts.add(sum);
    }
    return parts;
  }

  /** The most that an effect lights of its own, and whether it moves pixels of the pictures. */
  private record Traits(int ownPixels, boolean moves) {
    static final Traits IN_PLACE = new Traits(0, false);
    static final Traits MOVING = new Traits(0, true);
  }

  private record TraitsOn(TargetAreas site) implements Effect.Visitor<Traits> {
    @Override
    public Traits wipe(Effect.Wipe wipe) {
      return new Traits(
          wipe.cursor() ? site.pixels() / wipe.direction().span(site.target) : 0, false);
    }

    @Override
    public Traits curtain(Effect.Curtain curtain) {
      return new Traits(curtain.cursor() ? 2 * site.pixels() / site.target.width() : 0, false);
    }

    @Override
    public Traits dissolve(Effect.Dissolve dissolve) {
      return new Traits(dissolve.sparkle() ? site.pixels() : 0, false);
    }

    @Override
    public Traits sprite(Effect.Sprite sprite) {
      return new Traits(
          sprite.image().frames().stream().mapToInt(Bitmap::litCount).max().orElse(0), false);
    }

    @Override
    public Traits slide(Effect.Slide slide) {
      return Traits.MOVING;
    }

    @Override
    public Traits roll(Effect.Roll roll) {
      return Traits.MOVING;
    }

    @Override
    public Traits slice(Effect.Slice slice) {
      return Traits.MOVING;
    }

    @Override
    public Traits blinds(Effect.Blinds blinds) {
      return Traits.IN_PLACE;
    }

    @Override
    public Traits mesh(Effect.Mesh mesh) {
      return Traits.IN_PLACE;
    }

    @Override
    public Traits scan(Effect.Scan scan) {
      return Traits.IN_PLACE;
    }

    @Override
    public Traits fade(Effect.Fade fade) {
      return Traits.IN_PLACE;
    }
  }

  /**
   * Some of a picture, within these LEDs of one area. If it moves, only its overall limit holds.
   */
  private static PixelBounds partOf(
      Traits traits, List<PixelBounds> picture, int index, long[] may) {
    PixelBounds here = picture.get(index);
    return traits.moves
        ? PixelBounds.atMost(here.area, may, PixelBounds.mostLit(picture))
        : new PixelBounds(here.area, new long[may.length], may, limits(here), here.mostLit());
  }

  long work() {
    return (2L * runs.size() * site.pixels() + layoutWork) * effect.steps(site.target);
  }

  List<List<PixelBounds>> steps() {
    Run cursor = sources.isEmpty() ? null : run(site.blank(), site.blank());
    List<List<PixelBounds>> steps = new ArrayList<>();
    for (int k = 1; k < effect.steps(site.target); k++) {
      for (Run run : runs) {
        run.transition.step(k);
      }
      steps.add(cursor == null ? site.exactly(least.shown) : sum(cursor.shown));
    }
    steps.add(fresh);
    return steps;
  }

  private Run run(Canvas shown, Canvas next) {
    Run run = new Run(shown, new TransitionSteps(effect, site.target, shown, next));
    runs.add(run);
    return run;
  }

  private List<PixelBounds> sum(Canvas cursor) {
    List<PixelBounds> parts = new ArrayList<>(site.exactly(cursor));
    for (Source source : sources) {
      List<PixelBounds> part = source.part(cursor);
      for (int i = 0; i < parts.size(); i++) {
        parts.set(i, parts.get(i).plus(part.get(i)));
      }
    }
    parts.replaceAll(
        sum ->
            new PixelBounds(
                sum.area, site.read(least.shown, sum.area), sum.may, limits(sum), sum.mostLit()));
    return parts;
  }

  /**
   * A step of a roll, from the same step of a slide. A column either slides or is alike in both
   * pictures, and then has as many pixels lit as if it slid.
   */
  static List<PixelBounds> rolled(
      TargetAreas site, List<PixelBounds> slid, List<PixelBounds> fresh) {
    boolean sameCounts = site.keepsColumnsWhole();
    int inAll = PixelBounds.mostLit(slid);
    List<PixelBounds> parts = new ArrayList<>();
    for (PixelBounds moved : slid) {
      PixelBounds kept = fresh.get(parts.size());
      PixelBounds counted = sameCounts ? moved : moved.plus(kept);
      parts.add(
          new PixelBounds(
              moved.area,
              Bits.and(moved.must, kept.must),
              Bits.or(moved.may, kept.may),
              limits(counted),
              Math.min(inAll, counted.mostLit())));
    }
    return parts;
  }

  private static int[] limits(PixelBounds each) {
    return IntStream.range(0, each.area.cells).map(each::mostLit).toArray();
  }

  /** The old picture or the new one. */
  private final class Source {
    private final List<PixelBounds> picture;
    private final Run most;
    private final @Nullable ContentPlacement layout;

    /** Run n carries bit n of each pixel's number, so together they tell where it has gone. */
    private final List<Run> tracers = new ArrayList<>();

    Source(List<PixelBounds> picture, Function<Canvas, Run> start) {
      this.picture = picture;
      most = start.apply(site.paint(picture, each -> each.may));
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(site.pixels());
      ContentPlacement origin =
          picture.get(0).origin instanceof ContentPlacement content ? content : null;
      boolean whole =
          origin != null
              && origin.site == site
              && picture.stream().allMatch(each -> origin.equals(each.origin));
      layout =
          origin != null
                  && whole
                  && (origin.work() + (long) bits * site.pixels()) * effect.steps(site.target)
                      <= MOST_TRACING
              ? origin
              : null;
      for (int bit = 0; layout != null && bit < bits; bit++) {
        int mask = 1 << bit;
        Canvas canvas = site.blank();
        canvas.fill((x, y) -> ((y * site.width() + x + 1) & mask) != 0);
        tracers.add(start.apply(canvas));
      }
      layoutWork += layout == null ? 0 : layout.work() / 4;
    }

    /** What it can light at this step, beside the cursor. */
    List<PixelBounds> part(Canvas cursor) {
      int[] moved = layout == null ? null : traced(cursor);
      if (layout != null && moved != null) {
        return layout.bounds(pixel -> moved[pixel]);
      }
      List<PixelBounds> part = new ArrayList<>();
      for (Area area : site.areas) {
        long[] may = Bits.without(site.read(most.shown, area), site.read(cursor, area));
        part.add(partOf(effect.accept(new TraitsOn(site)), picture, part.size(), may));
      }
      return part;
    }

    /** Where each pixel shows now, or -1; null if one shows in two places. */
    private int @Nullable [] traced(Canvas cursor) {
      int[] moved = new int[site.pixels()];
      Arrays.fill(moved, -1);
      for (int pixel = 0; pixel < moved.length; pixel++) {
        int x = pixel % site.width();
        int y = pixel / site.width();
        int number = 0;
        for (int bit = 0; bit < tracers.size() && !cursor.lit(x, y); bit++) {
          number |= tracers.get(bit).shown.lit(x, y) ? 1 << bit : 0;
        }
        if (number > 0 && moved[number - 1] >= 0) {
          return null;
        } else if (number > 0) {
          moved[number - 1] = pixel;
        }
      }
      return moved;
    }
  }
}
