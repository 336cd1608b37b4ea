package org.ledscript.dsl.internal.lower.wiring;

import static org.ledscript.dsl.internal.lower.wiring.Wiring.LINES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Led;

/**
 * A row of 7-segment digits.
 *
 * @param first the first digit register used on each chip
 * @param segments the segment on each data bit from 7 to 0, with p for the point
 */
public record DigitsLayout(
    int count,
    int first,
    boolean entryLeft,
    boolean digit0Left,
    String segments,
    boolean commonAnode) {
  /** The order of the data sheets. Read backwards, it is the order of a digit's canvas rows. */
  public static final String STANDARD_SEGMENTS = "pabcdefg";

  private static final String COMMON_ANODE_LINES = "abcdefgp";

  /** Segments as a script may write them, in lower case and with p for the point. */
  public static String letters(String written) {
    return written.toLowerCase(Locale.ROOT).replace('.', 'p');
  }

  /** The chips have registers for at least {@link #count} digits. */
  public Wiring wire(List<Driver> drivers) {
    int perChip = smallestShare(drivers);
    List<Led> leds = new ArrayList<>();
    int placed = 0;
    for (Driver driver : drivers) {
      int here = Math.min(Math.min(perChip, driver.registersFrom(first)), count - placed);
      int left = entryLeft ? placed : count - placed - here;
      for (int place = 0; place < here; place++) {
        for (int row = 0; row < LINES; row++) {
          leds.add(led(left + place, row, driver.id(), place, here));
        }
      }
      placed += here;
    }
    return new Wiring(count, 1, leds, commonAnode ? LINES : first + perChip);
  }

  /** One segment of the digit that is {@code place} from the left among its chip's digits. */
  private Led led(int x, int row, ChipId chip, int place, int digitsOnChip) {
    char segment = STANDARD_SEGMENTS.charAt(LINES - 1 - row);
    if (commonAnode) {
      int bit = digit0Left ? place : LINES - 1 - place;
      return new Led(x, row, chip, COMMON_ANODE_LINES.indexOf(segment), bit);
    }
    int digit = digit0Left ? place : digitsOnChip - 1 - place;
    return new Led(x, row, chip, first + digit, LINES - 1 - segments.indexOf(segment));
  }

  private int smallestShare(List<Driver> drivers) {
    int share = 1;
    while (share < LINES && digitsWithShare(drivers, share) < count) {
      share++;
    }
    return share;
  }

  private int digitsWithShare(List<Driver> drivers, int share) {
    return drivers.stream().mapToInt(d -> Math.min(share, d.registersFrom(first))).sum();
  }
}
