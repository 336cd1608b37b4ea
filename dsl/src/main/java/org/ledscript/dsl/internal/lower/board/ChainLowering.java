package org.ledscript.dsl.internal.lower.board;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.ChainDeclaration;
import org.ledscript.dsl.internal.ast.ChainProperty;
import org.ledscript.dsl.internal.ast.ChipSelection;
import org.ledscript.dsl.internal.ast.ChipsProperty;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.diagnostics.SourceMap.Origin;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.Environment;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.Electrics;

/**
 * The chains of a script. They are finished last, since displays decide how many digits to scan.
 */
final class ChainLowering {
  /** Firmware gets the number of a chain as one byte. */
  private static final int MOST_CHAINS = 256;

  private record Draft(
      List<List<ChainChip>> parts,
      StatedProperties<ChainProperty> stated,
      int clockHz,
      int refreshMs,
      Electrics electrics) {}

  private final Context context;
  private final Reporter reporter;
  private final PartLists partLists;
  private final List<ChainDeclaration> declarations;
  private final Map<ChainDeclaration, Draft> drafts = new LinkedHashMap<>();

  ChainLowering(Context context) {
    this.context = context;
    this.reporter = context.reporter();
    this.partLists = new PartLists(context);
    this.declarations = context.names().all(ChainDeclaration.class);
    for (int i = 0; i < Math.min(declarations.size(), MOST_CHAINS); i++) {
      draft(declarations.get(i), i);
    }
    if (declarations.size() > MOST_CHAINS) {
      reporter.report(
          DiagnosticId.LIMIT_EXCEEDED,
          context.names().spanOfName(declarations.get(MOST_CHAINS)),
          "there are " + declarations.size() + " chains, and the limit is " + MOST_CHAINS,
          "put more parts on each chain");
    }
  }

  /** The ICs of the parts that a selection names, nearest first. */
  Optional<List<ChainChip>> select(ChipSelection selection) {
    return select(selection, context.constants().environment());
  }

  Optional<List<ChainChip>> select(ChipSelection selection, Environment environment) {
    Draft chain =
        context
            .names()
            .resolve(selection, Literals.CHIP_SELECTION__CHAIN, ChainDeclaration.class)
            .map(drafts::get)
            .orElse(null);
    if (chain == null) {
      return Optional.empty();
    }
    if (selection.getFirst() == null) {
      return Optional.of(flatten(chain.parts()));
    }
    String what = "an index of '" + Names.text(selection, Literals.CHIP_SELECTION__CHAIN) + "'";
    int highest = chain.parts().size() - 1;
    Optional<Integer> first =
        context.evaluator().fixed(selection.getFirst(), environment, 0, highest, what);
    Optional<Integer> last =
        selection.getLast() == null
            ? first
            : context.evaluator().fixed(selection.getLast(), environment, 0, highest, what);
    if (first.isEmpty() || last.isEmpty()) {
      return Optional.empty();
    }
    if (first.get() > last.get()) {
      reporter.report(
          DiagnosticId.OUT_OF_RANGE,
          selection,
          "a range of chips runs from the controller outward, and "
              + first.get()
              + " is beyond "
              + last.get(),
          "write "
              + last.get()
              + ".."
              + first.get()
              + "; 'entry' says on which side the first chip is");
      return Optional.empty();
    }
    return Optional.of(flatten(chain.parts().subList(first.get(), last.get() + 1)));
  }

  /** All chains, unless one has an error in its parts. */
  Optional<List<Chain>> finish(ToIntFunction<ChainChip> scanDigits) {
    List<Chain> chains = new ArrayList<>();
    drafts.forEach((declaration, draft) -> chains.add(finish(declaration, draft, scanDigits)));
    return chains.size() == declarations.size() ? Optional.of(chains) : Optional.empty();
  }

  private Chain finish(
      ChainDeclaration declaration, Draft draft, ToIntFunction<ChainChip> scanDigits) {
    List<ChainChip> chips = flatten(draft.parts());
    Chain chain =
        new Chain(
            declaration.getName(),
            draft.parts().stream().map(part -> part.get(0).part()).toList(),
            chips.stream().map(scanDigits::applyAsInt).toList(),
            draft.clockHz(),
            draft.refreshMs(),
            draft.electrics());
    SourceMap sources = context.sources();
    sources.put(chain, reporter.origin(declaration));
    draft.stated().addTo(sources, chain);
    for (ChainChip chip : chips) {
      Span code = reporter.span(chip.group(), Literals.PART_GROUP__CODE);
      sources.put(
          chain, "chips[" + chip.id().index() + "]", new Origin(code, chip.group().getCode()));
    }
    return chain;
  }

  private void draft(ChainDeclaration declaration, int index) {
    StatedProperties<ChainProperty> stated =
        new StatedProperties<>(declaration.getProperties(), reporter);
    if (!stated.has("chips")) {
      reporter.report(
          DiagnosticId.SYNTAX,
          context.names().spanOfName(declaration),
          "the chain '" + declaration.getName() + "' has no chips",
          "list its parts, as in 'chips 4 * MAX7219'");
    }
    Optional<List<List<ChainChip>>> parts =
        stated
            .get("chips", ChipsProperty.class)
            .flatMap(list -> partLists.read(list, index, declaration.getName()));
    ChainValues values = new ChainValues(context, stated);
    parts.map(ChainLowering::flatten).ifPresent(values::refuseWhatDoesNotApply);
    int clockHz = values.clockHz();
    int refreshMs = values.refreshMs();
    Electrics electrics =
        values.electrics(
            parts
                .map(list -> Families.of(list.get(0).get(0).part()).currentSettings())
                .orElse(List.of()));
    parts.ifPresent(
        list -> drafts.put(declaration, new Draft(list, stated, clockHz, refreshMs, electrics)));
  }

  private static List<ChainChip> flatten(List<List<ChainChip>> parts) {
    return parts.stream().flatMap(List::stream).toList();
  }
}
