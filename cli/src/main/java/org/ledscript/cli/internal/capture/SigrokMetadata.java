package org.ledscript.cli.internal.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ledscript.cli.internal.capture.LogicCapture.Signal;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * The INI file in a sigrok session, as far as it describes the first device.
 *
 * @param captureFile the name of the samples' entry, or the stem of their numbered chunks
 * @param unitSize the bytes in one sample, lowest channels first
 */
record SigrokMetadata(String captureFile, double sampleHertz, int unitSize, List<Signal> signals) {
  private static final Pattern RATE =
      Pattern.compile("([0-9]{1,12}(?:[.,][0-9]{1,9})?) *([kmg]?)(?:hz)?");
  private static final int LARGEST_UNIT = 64;

  static SigrokMetadata parse(String text) throws BadFileException {
    Map<String, String> keys = new HashMap<>();
    boolean inDevice = false;
    for (String line : text.lines().map(String::strip).toList()) {
      int equals = line.indexOf('=');
      if (line.startsWith("[")) {
        inDevice = line.equals("[device 1]");
      } else if (inDevice && equals > 0) {
        keys.put(line.substring(0, equals).strip(), line.substring(equals + 1).strip());
      }
    }
    String captureFile = required(keys, "capturefile");
    int unitSize = unitSize(required(keys, "unitsize"));
    List<Signal> signals = new ArrayList<>();
    for (int channel = 0; channel < unitSize * 8; channel++) {
      String name = keys.get("probe" + (channel + 1));
      if (name != null) {
        signals.add(new Signal("", name, channel));
      }
    }
    return new SigrokMetadata(captureFile, hertz(required(keys, "samplerate")), unitSize, signals);
  }

  private static String required(Map<String, String> keys, String key) throws BadFileException {
    String value = keys.get(key);
    if (value == null) {
      throw BadFileException.unreadable(
          "the session's metadata has no " + key, "save a session that has logic channels");
    }
    return value;
  }

  private static int unitSize(String text) throws BadFileException {
    int size = text.matches("[0-9]{1,2}") ? Integer.parseInt(text) : 0;
    if (size < 1 || size > LARGEST_UNIT) {
      throw SigrokReader.damaged("its unitsize is not 1 to " + LARGEST_UNIT);
    }
    return size;
  }

  private static double hertz(String text) throws BadFileException {
    Matcher matcher = RATE.matcher(text.toLowerCase(Locale.ROOT));
    double hertz =
        matcher.matches()
            ? Double.parseDouble(matcher.group(1).replace(',', '.'))
                * Math.pow(1000, List.of("", "k", "m", "g").indexOf(matcher.group(2)))
            : 0;
    if (hertz < 1) {
      throw SigrokReader.damaged("its samplerate is not a frequency");
    }
    return hertz;
  }
}
