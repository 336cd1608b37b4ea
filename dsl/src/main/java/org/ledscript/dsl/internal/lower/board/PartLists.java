package org.ledscript.dsl.internal.lower.board;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.ChipsProperty;
import org.ledscript.dsl.internal.ast.PartGroup;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Nearest;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.wiring.Wiring;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Part;

/** Turns each chain's {@code chips} into its ICs, and checks that they can be wired so. */
final class PartLists {
  private static final int MOST_CHIPS = 1024;

  private final Context context;
  private final Reporter reporter;
  private long chipsSoFar;

  PartLists(Context context) {
    this.context = context;
    this.reporter = context.reporter();
  }

  /** The ICs of each part, nearest first. */
  Optional<List<List<ChainChip>>> read(ChipsProperty property, int chain, String chainName) {
    List<List<ChainChip>> parts = new ArrayList<>();
    int index = 0;
    boolean whole = true;
    for (PartGroup group : property.getGroups()) {
      Part part = part(group).orElse(null);
      int count = count(group).orElse(0);
      if (part == null || count == 0 || !withinLimit(group, (long) count * part.chips())) {
        whole = false;
        continue;
      }
      for (int i = 0; i < count; i++) {
        List<ChainChip> chips = new ArrayList<>();
        while (chips.size() < part.chips()) {
          chips.add(
              new ChainChip(
                  new ChipId(chain, index++), part, chainName + "[" + parts.size() + "]", group));
        }
        parts.add(chips);
      }
    }
    return whole && canFollowEachOther(parts) ? Optional.of(parts) : Optional.empty();
  }

  private Optional<Integer> count(PartGroup group) {
    return group.getCount() == null
        ? Optional.of(1)
        : context.constants().whole(group.getCount(), 1, Integer.MAX_VALUE, "the number of parts");
  }

  private Optional<Part> part(PartGroup group) {
    String code = group.getCode();
    Optional<Part> part = Families.part(code);
    if (part.isEmpty()) {
      Span span = reporter.span(group, Literals.PART_GROUP__CODE);
      List<String> reason = Splitter.on("; ").limit(2).splitToList(Families.whyRefused(code));
      Diagnostic.Fix[] fixes =
          Nearest.to(
                  code.replaceAll("_|\\+.*", ""),
                  Families.parts().stream().map(Part::code).toList())
              .stream()
              // The nearest HCMS number is another size, and so another display.
              .filter(near -> Families.part(near).map(Part::registers).orElse(0) <= Wiring.LINES)
              .map(near -> new Diagnostic.Fix("Change to '" + near + "'", span, near))
              .toArray(Diagnostic.Fix[]::new);
      String remedy = reason.get(reason.size() - 1);
      reporter.report(
          DiagnosticId.UNKNOWN_NAME,
          span,
          reason.get(0),
          fixes.length == 0
              ? remedy
              : "did you mean '" + fixes[0].replacement() + "'? Otherwise, " + remedy,
          fixes);
    }
    return part;
  }

  private boolean withinLimit(PartGroup group, long chips) {
    boolean reported = chipsSoFar > MOST_CHIPS;
    chipsSoFar += chips;
    if (chipsSoFar > MOST_CHIPS && !reported) {
      reporter.report(
          DiagnosticId.LIMIT_EXCEEDED,
          group,
          "this makes " + chipsSoFar + " chips, and the limit for a script is 1,024",
          "divide the display among several scripts");
    }
    return chipsSoFar <= MOST_CHIPS;
  }

  private boolean canFollowEachOther(List<List<ChainChip>> parts) {
    for (int i = 1; i < parts.size(); i++) {
      ChainChip before = parts.get(i - 1).get(0);
      ChainChip chip = parts.get(i).get(0);
      String model = chip.part().model();
      if (Families.of(chip.part()).protocol() != Families.of(before.part()).protocol()) {
        reporter.report(
            DiagnosticId.CHAIN_MIXED,
            chip.group(),
            "the "
                + model
                + " cannot share a chain with the "
                + before.part().model()
                + ": they frame their data differently",
            "give the HCMS parts and the MAX parts a chain each");
        return false;
      }
      if (!Families.of(before.part()).hasDataOut()) {
        boolean canSwap = Families.of(chip.part()).hasDataOut();
        reporter.report(
            DiagnosticId.CHAIN_NO_DATA_OUT,
            chip.group(),
            "no data can reach "
                + chip.label()
                + ": the "
                + before.part().model()
                + " before it has no data output",
            canSwap
                ? "put the " + before.part().model() + " last, or give it a chain of its own"
                : "give each a chain of its own; one display can span several chains");
        return false;
      }
    }
    return true;
  }
}
