package org.ledscript.cli.internal.live;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.InputRead;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Node;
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
    program.rotations().forEach(rotation -> read(rotation.condition()));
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
    return leaf instanceof Leaf.WaitUntil ? read(leaf) : unbuffered(leaf);
  }

  @Override
  public Void play(Statement.Play play) {
    return rest(program.animations().get(play.animation()).body());
  }

  @Override
  public Void until(Statement.Until until) {
    read(until);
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

  @Override
  public Void let(Statement.Let let) {
    return rest(let.body());
  }

  @Override
  public Void watch(Statement.Watch watch) {
    return whole(watch.body());
  }

  @Override
  public Void during(Statement.During during) {
    return rest(during.body());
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

  private Void unbuffered(Leaf leaf) {
    leaf.find(Content.class).forEach(content -> program.unbuffered(content).forEach(inputs::set));
    return null;
  }

  private Void read(Node node) {
    node.find(InputRead.class).forEach(read -> inputs.set(read.input()));
    return null;
  }

  private Void whole(List<Statement> block) {
    program.reachable(block).forEach(this::read);
    return null;
  }
}
