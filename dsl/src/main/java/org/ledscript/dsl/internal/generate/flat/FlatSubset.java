package org.ledscript.dsl.internal.generate.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.generate.common.GenerationException;
import org.ledscript.dsl.internal.generate.common.MappedProgram;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Reads;
import org.ledscript.runtime.internal.model.program.Rotation;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * The animations that read no input, and so can be played beforehand.
 *
 * @param script with those alone
 * @param omissions why each of the others is left out
 */
public record FlatSubset(MappedProgram script, List<String> omissions) {
  /**
   * @throws GenerationException if every animation reads an input
   */
  public static FlatSubset of(MappedProgram script) throws GenerationException {
    Program all = script.program();
    List<Integer> kept = new ArrayList<>();
    List<String> omissions = new ArrayList<>();
    for (int i = 0; i < all.animations().size(); i++) {
      Animation animation = all.animations().get(i);
      Optional<Statement> reader =
          all.reachable(animation.body()).stream()
              .filter(each -> !inputs(all, each).isEmpty())
              .findFirst();
      if (reader.isEmpty()) {
        kept.add(i);
        continue;
      }
      String cause =
          "reads the input '" + all.inputs().get(inputs(all, reader.get()).first()).name() + "'";
      omissions.add("the flat table leaves out '" + animation.name() + "', which " + cause);
      if (omissions.size() == all.animations().size()) {
        throw script.refusal(
            reader.get(),
            DiagnosticId.WRONG_TYPE,
            "a flat table is computed at build time, but this " + cause,
            "build without --flat, or make the input a const");
      }
    }
    // An animation that is kept plays only others that are.
    Program renumbered =
        all.rewritten(
            each ->
                each instanceof Statement.Play play
                    ? new Statement.Play(play.id(), kept.indexOf(play.animation()))
                    : each);
    Program subset =
        renumbered.withAnimations(kept.stream().map(renumbered.animations()::get).toList());
    return new FlatSubset(
        new MappedProgram(script.file(), script.stem(), subset, script.sources()), omissions);
  }

  /** A drawing also depends on whatever turns its display. */
  private static SortedSet<Integer> inputs(Program program, Statement statement) {
    Reads reads = new Reads().add(statement);
    for (Rotation rotation : program.rotations()) {
      if (statement instanceof Drawing drawing
          && drawing.target().display() == rotation.display()) {
        reads.add(rotation.condition());
      }
    }
    return reads.inputs();
  }
}
