package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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

  private final TargetAreas site;
  private final Effect effect;
  private final List<TransitionSteps> runs = new ArrayList<>();

  /** What an old picture, or a new one, can light at each step. */
  private final Map<List<Object>, List<List<PixelBounds>>> shares = new HashMap<>();

  private long work;

  TransitionBounds(TargetAreas site, Effect effect) {
    this.site = site;
    this.effect = effect;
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

  /** The pixels handled since this was last asked. */
  long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  List<List<PixelBounds>> steps(List<PixelBounds> old, List<PixelBounds> fresh) {
    boolean exact = AbstractRenderer.isExact(old) && AbstractRenderer.isExact(fresh);
    List<List<PixelBounds>> ofOld = exact ? List.of() : share(old, true);
    List<List<PixelBounds>> ofFresh = exact ? List.of() : share(fresh, false);
    Canvas least = run(site.paint(old, each -> each.must), site.paint(fresh, each -> each.must));
    Canvas cursor = exact ? least : run(site.blank(), site.blank());
    List<List<PixelBounds>> steps =
        play(i -> exact ? site.exactly(least) : sum(least, cursor, ofOld.get(i), ofFresh.get(i)));
    steps.add(fresh);
    return steps;
  }

  private List<List<PixelBounds>> share(List<PixelBounds> picture, boolean isOld) {
    return shares.computeIfAbsent(
        List.of(picture, isOld),
        unused -> {
          Source source =
              new Source(
                  picture, canvas -> isOld ? run(canvas, site.blank()) : run(site.blank(), canvas));
          Canvas cursor = run(site.blank(), site.blank());
          return play(i -> source.part(cursor));
        });
  }

  /** Takes the runs that have been begun through every step but the last, and looks at each. */
  private List<List<PixelBounds>> play(IntFunction<List<PixelBounds>> look) {
    List<List<PixelBounds>> seen = new ArrayList<>();
    for (int k = 1; k < effect.steps(site.target); k++) {
      for (TransitionSteps run : runs) {
        run.step(k);
      }
      seen.add(look.apply(k - 1));
    }
    work += 2L * runs.size() * site.pixels() * effect.steps(site.target);
    runs.clear();
    return seen;
  }

  /** Begins the effect on a canvas, which then shows each step. */
  private Canvas run(Canvas shown, Canvas next) {
    runs.add(new TransitionSteps(effect, site.target, shown, next));
    return shown;
  }

  private List<PixelBounds> sum(
      Canvas least, Canvas cursor, List<PixelBounds> old, List<PixelBounds> fresh) {
    return PixelBounds.plus(PixelBounds.plus(site.exactly(cursor), old), fresh).stream()
        .map(
            sum ->
                new PixelBounds(
                    sum.area, site.read(least, sum.area), sum.may, limits(sum), sum.mostLit()))
        .toList();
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
    private final Canvas most;
    private final @Nullable ContentPlacement layout;

    /** Run n carries bit n of each pixel's number, so together they tell where it has gone. */
    private final List<Canvas> tracers = new ArrayList<>();

    Source(List<PixelBounds> picture, UnaryOperator<Canvas> start) {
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
      work += layout == null ? 0 : layout.work() / 4 * effect.steps(site.target);
    }

    /** What it can light at this step, beside the cursor. */
    List<PixelBounds> part(Canvas cursor) {
      int[] moved = layout == null ? null : traced(cursor);
      if (layout != null && moved != null) {
        return layout.bounds(pixel -> moved[pixel]);
      }
      List<PixelBounds> part = new ArrayList<>();
      for (Area area : site.areas) {
        long[] may = Bits.without(site.read(most, area), site.read(cursor, area));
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
          number |= tracers.get(bit).lit(x, y) ? 1 << bit : 0;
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
