package org.ledscript.dsl.internal.lower.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.ChipSelection;
import org.ledscript.dsl.internal.ast.DisplayDeclaration;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.FontProperty;
import org.ledscript.dsl.internal.ast.NumberProperty;
import org.ledscript.dsl.internal.ast.TargetDeclaration;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.Environment;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.Part;
import org.ledscript.runtime.internal.model.program.Target;

/** The hardware of a script. A result is empty if an error has been reported for it. */
public final class Boards {
  private final ChainLowering chains;
  private final Map<TargetDeclaration, Target> targets = new HashMap<>();
  private final List<Optional<FontDeclaration>> fontOfDisplay = new ArrayList<>();
  private final SortedMap<Integer, NumberProperty> rotations = new TreeMap<>();
  private final Optional<Board> board;

  /** Lowers and checks every chain, display and zone. */
  public Boards(Context context) {
    chains = new ChainLowering(context);
    Displays lowering = new Displays(context, chains);
    List<DisplayDeclaration> declarations = context.names().all(DisplayDeclaration.class);
    List<Displays.Draft> drafts = new ArrayList<>();
    for (DisplayDeclaration declaration : declarations) {
      Optional<FontDeclaration> font = font(declaration, context.names());
      lowering
          .draft(declaration)
          .ifPresent(
              draft -> {
                drafts.add(draft);
                fontOfDisplay.add(font);
              });
    }
    List<Display> displays = new ArrayList<>();
    for (Displays.Draft draft : drafts) {
      Display display = lowering.finish(draft);
      targets.put(
          draft.declaration(),
          new Target(
              display.name(),
              displays.size(),
              display.kind(),
              0,
              0,
              display.width(),
              display.height(),
              display.chips()));
      draft.properties().rotation().ifPresent(rotate -> rotations.put(displays.size(), rotate));
      displays.add(display);
    }
    new Zones(context, displays).addTo(targets);
    board =
        chains
            .finish(lowering::scanDigits)
            .filter(unused -> displays.size() == declarations.size())
            .map(all -> new Board(all, displays));
  }

  public Optional<Board> board() {
    return board;
  }

  /** By the index of the display, each {@code rotate} that the player carries out. */
  public SortedMap<Integer, NumberProperty> rotations() {
    return Collections.unmodifiableSortedMap(rotations);
  }

  /** The same instance each time. */
  public Optional<Target> target(TargetDeclaration declaration) {
    return Optional.ofNullable(targets.get(declaration));
  }

  /** The font of the target's display. */
  public Optional<FontDeclaration> font(TargetDeclaration declaration) {
    return target(declaration).flatMap(target -> fontOfDisplay.get(target.display()));
  }

  public Optional<ChipRun> chips(ChipSelection selection, Environment environment) {
    return chains
        .select(selection, environment)
        .map(
            chips -> {
              ChipId first = chips.get(0).id();
              List<Part> parts = chips.stream().map(ChainChip::part).toList();
              return new ChipRun(
                  first.chain(), first.index(), first.index() + chips.size() - 1, parts);
            });
  }

  private static Optional<FontDeclaration> font(DisplayDeclaration display, Names names) {
    return display.getProperties().stream()
        .filter(FontProperty.class::isInstance)
        .findFirst()
        .map(
            property ->
                names.resolve(property, Literals.FONT_PROPERTY__FONT, FontDeclaration.class))
        .orElse(Optional.of(Names.STANDARD_FONT));
  }
}
