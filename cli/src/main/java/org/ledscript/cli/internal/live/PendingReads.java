package org.ledscript.cli.internal.live;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ledscript.runtime.internal.model.program.InputRead;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** The inputs that a running animation may yet read. In doubt, an input is among them. */
final class PendingReads implements Statement.Visitor<Void> {
  private final Program program;
  private final Set<Integer> active;
  private final BitSet inputs = new BitSet();

  private PendingReads(Program program, List<Statement> active) {
    this.program = program;
    this.active = active.stream().map(Statement::id).collect(Collectors.toSet());
  }

  /**
   * @param active the statements that have begun and not ended
   */
  static BitSet of(Program program, int animation, List<Statement> active) {
    PendingReads reads = new PendingReads(program, active);
    reads.rest(program.animations().get(animation).body());
    return reads.inputs;
  }

  static BitSet beforeStart(Program program, int animation) {
    PendingReads reads = new PendingReads(program, List.of());
    reads.whole(program.animations().get(animation).body());
    return reads.inputs;
  }

  @Override
  public Void leaf(Leaf leaf) {
    return leaf instanceof Leaf.WaitUntil ? whole(List.of(leaf)) : null;
  }

  @Override
  public Void play(Statement.Play play) {
    return rest(program.animations().get(play.animation()).body());
  }

  @Override
  public Void until(Statement.Until until) {
    until.find(InputRead.class).forEach(read -> inputs.set(read.input()));
    return rest(until.body());
  }

  @Override
  public Void repeat(Statement.Repeat loop) {
    return whole(loop.body());
  }

  @Override
  public Void forLoop(Statement.For loop) {
    return whole(loop.body());
  }

  @Override
  public Void whileLoop(Statement.While loop) {
    return whole(List.of(loop));
  }

  @Override
  public Void branch(Statement.If choice) {
    choice.blocks().forEach(this::rest);
    return null;
  }

  @Override
  public Void parallel(Statement.Parallel parallel) {
    parallel.blocks().forEach(this::rest);
    return null;
  }

  private Void rest(List<Statement> block) {
    for (int i = 0; i < block.size(); i++) {
      if (active.contains(block.get(i).id())) {
        block.get(i).accept(this);
        whole(block.subList(i + 1, block.size()));
      }
    }
    return null;
  }

  private Void whole(List<Statement> block) {
    program.find(block, InputRead.class).forEach(read -> inputs.set(read.input()));
    return null;
  }
}
