package org.ledscript.runtime.internal.simulator.session;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads durations as scripts write them: 1500ms, 1.5 s, 2min. */
public final class Durations {
  private static final Pattern FORM = Pattern.compile("(\\d{1,20}(?:\\.\\d{1,20})?)\\s*(ms|s|min)");

  private Durations() {}

  /** The milliseconds, at most {@link Playback#LAST_MS}. */
  public static long parse(String text) throws ChoiceException {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw new ChoiceException(
          "'"
              + text
              + "' is not a duration; write a number and ms, s or min, as in 1500ms or 1.5s");
    }
    int unit =
        switch (form.group(2)) {
          case "min" -> 60_000;
          case "s" -> 1000;
          default -> 1;
        };
    BigDecimal ms = new BigDecimal(form.group(1)).multiply(BigDecimal.valueOf(unit));
    if (ms.compareTo(ms.setScale(0, RoundingMode.DOWN)) != 0) {
      throw new ChoiceException("'" + text + "' is not a whole number of milliseconds");
    }
    if (ms.compareTo(BigDecimal.valueOf(Playback.LAST_MS)) > 0) {
      throw new ChoiceException(
          "'" + text + "' is too long; the limit is " + Playback.LAST_MS + "ms");
    }
    return ms.longValue();
  }

  static boolean hasForm(String text) {
    return FORM.matcher(text.strip()).matches();
  }
}
