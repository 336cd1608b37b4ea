package org.ledscript.runtime.internal.families;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Encoder;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.chips.Protocol;
import org.ledscript.runtime.internal.chips.hcms.Hcms;
import org.ledscript.runtime.internal.chips.max695x.Max695x;
import org.ledscript.runtime.internal.chips.max7219.Max7219;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Part;

/** The chip families, and their parts by name. */
public final class Families {
  public static final List<Family> ALL =
      List.of(
          Max7219.FAMILY, //
          Max695x.FAMILY,
          Hcms.FAMILY);

  private static final Pattern HYPHEN = Pattern.compile("^([A-Z]+)-(?=\\d)");
  private static final Map<String, Part> PARTS = new HashMap<>();
  private static final Map<String, Family> FAMILY_OF_SERIES = new HashMap<>();

  static {
    for (Family family : ALL) {
      for (Part part : family.parts()) {
        PARTS.put(normalize(part.code()), part);
        family.packings(part).forEach(packing -> PARTS.put(part.code() + packing, part));
        FAMILY_OF_SERIES.put(series(part), family);
      }
    }
  }

  private Families() {}

  /** Finds a part in any letter case, with or without its hyphen, order code and packing suffix. */
  public static Optional<Part> part(String spelling) {
    return Optional.ofNullable(PARTS.get(normalize(spelling)));
  }

  /** Every part and order code. */
  public static List<Part> parts() {
    return ALL.stream().flatMap(family -> family.parts().stream()).toList();
  }

  /** Says why {@link #part} does not find this spelling, and what to write. */
  public static String whyRefused(String spelling) {
    String code = normalize(spelling);
    for (Family family : ALL) {
      String reason = family.whyRefused(code);
      if (!reason.isEmpty()) {
        return reason;
      }
    }
    int plus = spelling.indexOf('+');
    Part packed = plus < 0 ? null : part(spelling.substring(0, plus)).orElse(null);
    if (packed != null) {
      String codes =
          of(packed).packings(packed).stream()
              .map(packing -> " or " + packed.code() + packing)
              .collect(Collectors.joining());
      return "unknown packing suffix '"
          + spelling.substring(plus)
          + "'; write "
          + packed.code()
          + codes;
    }
    for (Part model : parts()) {
      if (code.startsWith(normalize(model.model()))) {
        List<String> codes =
            parts().stream()
                .filter(part -> part.model().equals(model.model()))
                .map(Part::code)
                .toList();
        return "unknown order code '" + spelling + "'; write one of " + String.join(", ", codes);
      }
    }
    return "unknown part '"
        + spelling
        + "'; the parts are MAX7219, MAX7221, MAX6950, MAX6951, HCMS-39xx and HCMS-29xx"
        + " (such as HCMS-3916)";
  }

  public static Family of(Part part) {
    Family family = FAMILY_OF_SERIES.get(series(part));
    if (family == null) {
      throw new IllegalArgumentException(whyRefused(part.code()));
    }
    return family;
  }

  /** The model of each IC in the part; {@link Electrics#UNSTATED} will do for its limits. */
  public static ElectricalModel model(Part part, Electrics electrics) {
    return of(part).model(part, electrics);
  }

  /** All the parts of a checked chain have the same. */
  public static Protocol protocol(Chain chain) {
    return of(chain.parts().get(0)).protocol();
  }

  /** A new encoder, with each chip at its level. */
  public static Encoder encoder(Chain chain, List<Integer> levels) {
    List<Family> families = chain.parts().stream().map(Families::of).toList();
    return families.get(0).encoder(chain, families, levels);
  }

  /** Whether the chain has an RS pin to wire, record or simulate. */
  public static boolean hasRegisterSelect(Chain chain) {
    return Families.protocol(chain) == Protocol.DOTS_AND_CONTROL;
  }

  /** The model without its last digit. A packed program may name any colour of an HCMS series. */
  private static String series(Part part) {
    return part.model().substring(0, Math.max(0, part.model().length() - 1));
  }

  /** In upper case, and without a hyphen between the letters and the number. */
  private static String normalize(String spelling) {
    return HYPHEN.matcher(spelling.toUpperCase(Locale.ROOT)).replaceFirst("$1");
  }
}
