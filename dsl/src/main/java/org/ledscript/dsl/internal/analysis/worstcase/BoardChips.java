package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Part;
import org.ledscript.runtime.internal.model.program.Claim;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;

/** Every driver IC of a board, chain by chain. */
public final class BoardChips {
  private final List<ModelledChip> all = new ArrayList<>();
  private final List<List<ModelledChip>> chains = new ArrayList<>();

  public BoardChips(Board board) {
    for (int index = 0; index < board.chains().size(); index++) {
      Chain chain = board.chains().get(index);
      List<Integer> levels = board.startLevels(index);
      Map<String, ElectricalModel> models = new HashMap<>();
      List<ModelledChip> chips = new ArrayList<>();
      for (Part part : chain.partOfEachChip()) {
        ElectricalModel model =
            models.computeIfAbsent(part.code(), unused -> Families.model(part, chain.electrics()));
        int place = chips.size();
        chips.add(
            new ModelledChip(
                new ChipId(index, place),
                all.size() + place,
                part,
                chain,
                model,
                levels.get(place)));
      }
      all.addAll(chips);
      chains.add(chips);
    }
  }

  public List<ModelledChip> all() {
    return all;
  }

  public List<List<ModelledChip>> byChain() {
    return chains;
  }

  public ModelledChip of(ChipId id) {
    return chains.get(id.chain()).get(id.index());
  }

  public List<ModelledChip> of(Leaf.Write write) {
    return chains.get(write.chain()).subList(write.firstChip(), write.lastChip() + 1);
  }

  List<ModelledChip> of(Target target) {
    return target.chips().stream().map(this::of).toList();
  }

  /** The chips whose level, sleep or lamp test the statement itself can change. */
  public List<ModelledChip> controlledBy(Statement statement) {
    if (!(statement instanceof Leaf leaf)) {
      return List.of();
    }
    return leaf.claims().stream()
        .filter(claim -> claim.kind() != Claim.Kind.LEDS && claim.kind() != Claim.Kind.BLINK)
        .flatMap(claim -> claim.chips().stream())
        .map(this::of)
        .toList();
  }

  /** The level that the statement leaves its chips at, if it names one. */
  public static @Nullable Expression levelSetBy(Statement statement) {
    if (statement instanceof Leaf.Brightness brightness) {
      return brightness.level();
    }
    return statement instanceof Leaf.FadeTo fade ? fade.level() : null;
  }
}
