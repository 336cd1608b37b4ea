package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * The pictures that an area can be showing: the LEDs that must be lit, those that may be, and how
 * many at most on each chip and in all. It never changes.
 */
public final class PixelBounds {
  final Area area;
  final long[] must;
  final long[] may;

  /** What more is known of it while nothing else has touched it: the content, or the feeds. */
  final @Nullable Object origin;

  private final int[] most;
  private final int total;
  private final boolean exact;
  private final int hash;

  /** No part of equality. */
  private final @Nullable Statement drawnBy;

  /** Lowers the limits, in place, to what {@code may} allows. */
  PixelBounds(Area area, long[] must, long[] may, int[] most, int total) {
    this(area, must, may, most, total, null, null);
  }

  private PixelBounds(
      Area area,
      long[] must,
      long[] may,
      int[] most,
      int total,
      @Nullable Object origin,
      @Nullable Statement drawnBy) {
    int sum = 0;
    for (int cell = 0; cell < most.length; cell++) {
      most[cell] = Math.min(Math.min(most[cell], total), area.count(may, cell));
      sum += most[cell];
    }
    this.area = area;
    this.must = must;
    this.may = may;
    this.most = most;
    this.total = Math.min(total, sum);
    this.origin = origin;
    this.drawnBy = drawnBy;
    exact = Arrays.equals(must, may);
    hash = 31 * (31 * Arrays.hashCode(may) + Arrays.hashCode(must)) + this.total;
  }

  public static PixelBounds dark(Area area) {
    long[] none = new long[area.all.length];
    return between(area, none, none);
  }

  static PixelBounds anything(Area area) {
    return between(area, new long[area.all.length], area.all);
  }

  static PixelBounds between(Area area, long[] must, long[] may) {
    int[] most = new int[area.cells];
    Arrays.fill(most, Integer.MAX_VALUE);
    return new PixelBounds(area, must, may, most, Integer.MAX_VALUE);
  }

  /** Any picture within these LEDs that has no more than so many lit. */
  static PixelBounds atMost(Area area, long[] may, int lit) {
    int[] limits = new int[area.cells];
    Arrays.fill(limits, lit);
    return new PixelBounds(area, new long[may.length], may, limits, lit);
  }

  /** Whether two pictures of one target can be the same. */
  public static boolean canBeEqual(List<PixelBounds> first, List<PixelBounds> second) {
    return IntStream.range(0, first.size())
        .allMatch(
            i ->
                first.get(i).canLight(second.get(i).must)
                    && second.get(i).canLight(first.get(i).must));
  }

  /** One picture of a target drawn over another. */
  static List<PixelBounds> plus(List<PixelBounds> first, List<PixelBounds> second) {
    return IntStream.range(0, first.size())
        .mapToObj(i -> first.get(i).plus(second.get(i)))
        .toList();
  }

  /** The most that a picture of a target has lit. */
  static int mostLit(List<PixelBounds> picture) {
    return picture.stream().mapToInt(part -> part.total).sum();
  }

  /** Joins two pictures of one target, area by area. */
  static List<PixelBounds> join(List<PixelBounds> first, List<PixelBounds> second) {
    return IntStream.range(0, first.size())
        .mapToObj(i -> first.get(i).join(second.get(i)))
        .toList();
  }

  public Area area() {
    return area;
  }

  public int mostLit(int cell) {
    return most[cell];
  }

  public int mostLit() {
    return total;
  }

  public boolean isExact() {
    return exact;
  }

  /** The bits of one register of a cell's chip that must be set. */
  public int mustLight(int cell, int register) {
    return register(must, cell, register);
  }

  public int mayLight(int cell, int register) {
    return register(may, cell, register);
  }

  public @Nullable Statement drawnBy() {
    return drawnBy;
  }

  public PixelBounds by(@Nullable Statement statement) {
    return statement == drawnBy
        ? this
        : new PixelBounds(area, must, may, most, total, origin, statement);
  }

  PixelBounds from(Object source) {
    return new PixelBounds(area, must, may, most, total, source, drawnBy);
  }

  /** Either picture. */
  public PixelBounds join(PixelBounds other) {
    if (equals(other)) {
      return this;
    }
    int[] higher = new int[most.length];
    Arrays.setAll(higher, cell -> Math.max(most[cell], other.most[cell]));
    return new PixelBounds(
        area,
        Bits.and(must, other.must),
        Bits.or(may, other.may),
        higher,
        Math.max(total, other.total),
        null,
        other.total > total ? other.drawnBy : drawnBy);
  }

  /** The other picture drawn over this one. */
  public PixelBounds plus(PixelBounds other) {
    long[] shared = Bits.and(must, other.must);
    int[] sum = new int[most.length];
    Arrays.setAll(sum, cell -> most[cell] + other.most[cell] - area.count(shared, cell));
    return new PixelBounds(
        area,
        Bits.or(must, other.must),
        Bits.or(may, other.may),
        sum,
        total + other.total - Bits.count(shared),
        null,
        other.total > 0 ? other.drawnBy : drawnBy);
  }

  /** This picture with the other's LEDs darkened. */
  public PixelBounds minus(PixelBounds other) {
    long[] gone = Bits.and(must, other.must);
    int[] left = new int[most.length];
    Arrays.setAll(left, cell -> most[cell] - area.count(gone, cell));
    return new PixelBounds(
        area,
        Bits.without(must, other.may),
        Bits.without(may, other.must),
        left,
        total - Bits.count(gone),
        null,
        drawnBy);
  }

  public PixelBounds inverted() {
    return between(area, Bits.without(area.all, may), Bits.without(area.all, must));
  }

  /** Gives up the counts or, if {@code wholly}, all that is known, so that a loop settles. */
  public PixelBounds widened(boolean wholly) {
    return (wholly ? anything(area) : between(area, must, may)).by(drawnBy);
  }

  private boolean canLight(long[] leds) {
    return Bits.count(Bits.without(leds, may)) == 0;
  }

  private int register(long[] bits, int cell, int register) {
    int word = register / Long.BYTES;
    return word >= area.wordsPerCell
        ? 0
        : (int) (bits[cell * area.wordsPerCell + word] >>> register * Byte.SIZE) & 0xFF;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof PixelBounds that
            && hash == that.hash
            && total == that.total
            && Objects.equals(origin, that.origin)
            && Arrays.equals(must, that.must)
            && Arrays.equals(may, that.may)
            && Arrays.equals(most, that.most));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
