package org.ledscript.runtime.internal.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Part;

/** Chains that come from part names in place of a script. Bad ones are illegal arguments. */
public final class PartChains {
  private static final int ALL_DIGITS = 8;

  private PartChains() {}

  /** A chain on which every digit is scanned, with no refresh and no electrical values. */
  public static Chain of(String name, List<String> partNames, int clockHz) {
    if (partNames.isEmpty()) {
      throw new IllegalArgumentException("the chain '" + name + "' needs at least one part");
    }
    List<Part> parts = new ArrayList<>();
    for (String spelling : partNames) {
      Part part =
          Families.part(spelling)
              .orElseThrow(() -> new IllegalArgumentException(Families.whyRefused(spelling)));
      if (!parts.isEmpty()) {
        requireCascade(parts.get(parts.size() - 1), part);
      }
      parts.add(part);
    }
    List<Integer> scanDigits =
        Collections.nCopies(parts.stream().mapToInt(Part::chips).sum(), ALL_DIGITS);
    return clockedAt(new Chain(name, parts, scanDigits, clockHz, 0, Electrics.UNSTATED), clockHz);
  }

  public static Chain clockedAt(Chain chain, int hertz) {
    int limit = maxClockHz(chain);
    if (hertz < 1 || hertz > limit) {
      throw new IllegalArgumentException(
          "the parts on '"
              + chain.name()
              + "' take a clock of 1 to "
              + limit
              + " Hz, not "
              + hertz);
    }
    return new Chain(
        chain.name(),
        chain.parts(),
        chain.scanDigits(),
        hertz,
        chain.refreshMs(),
        chain.electrics());
  }

  /** The limit of the slowest part. */
  public static int maxClockHz(Chain chain) {
    return chain.parts().stream()
        .distinct()
        .mapToInt(part -> Families.model(part, chain.electrics()).maxClockHz())
        .min()
        .orElse(0);
  }

  public static int indexOf(Board board, String name) {
    List<String> names = board.chains().stream().map(Chain::name).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          "there is no chain '" + name + "'; the chains are: " + String.join(", ", names));
    }
    return names.indexOf(name);
  }

  private static void requireCascade(Part nearer, Part farther) {
    if (!Families.of(nearer).hasDataOut()) {
      throw new IllegalArgumentException(
          "the "
              + nearer.model()
              + " has no data output, so nothing can follow it; give the "
              + farther.model()
              + " a chain of its own");
    }
    if (Families.of(nearer).protocol() != Families.of(farther).protocol()) {
      throw new IllegalArgumentException(
          "the "
              + nearer.model()
              + " and the "
              + farther.model()
              + " speak different protocols; give each a chain of its own");
    }
  }
}
