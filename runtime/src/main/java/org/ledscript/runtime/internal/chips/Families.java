package org.ledscript.runtime.internal.chips;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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

  private static final Map<String, Part> PARTS = new HashMap<>();
  private static final Map<String, Family> FAMILY_OF_MODEL = new HashMap<>();

  static {
    for (Family family : ALL) {
      for (Part part : family.parts()) {
        PARTS.put(normalize(part.code()), part);
        FAMILY_OF_MODEL.put(part.model(), family);
      }
    }
  }

  private Families() {}

  /** Finds a part in any letter case, with or without hyphen, order code and packing suffix. */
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
    Family family = FAMILY_OF_MODEL.get(part.model());
    if (family == null) {
      throw new IllegalArgumentException(whyRefused(part.code()));
    }
    return family;
  }

  /** The model of each IC in the part; {@link Electrics#UNSTATED} will do for its limits. */
  public static ElectricalModel model(Part part, Electrics electrics) {
    return of(part).model(part, electrics);
  }

  /** Whether the chain has an RS line. All its parts agree on that in a checked script. */
  public static boolean hasRegisterSelect(Chain chain) {
    return of(chain.parts().get(0)).hasRegisterSelect();
  }

  /** Drops what does not change the part: case, hyphens, and "+" or "+T" for lead-free reels. */
  private static String normalize(String spelling) {
    String code = spelling.toUpperCase(Locale.ROOT).replace("-", "").replace("_", "");
    int packing = code.indexOf('+');
    return packing < 0 ? code : code.substring(0, packing);
  }
}
