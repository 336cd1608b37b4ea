package org.ledscript.runtime.internal.model.program;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One instruction: a {@link Leaf}, or one of those here, which run other statements. It reads its
 * operands once, when it begins, unless it says otherwise.
 */
public sealed interface Statement extends Node
    permits Leaf, Statement.Play, Statement.Compound, Statement.If, Statement.Parallel {
  /** Unique in a compiled script, and the key to its source. Rewriting keeps it. */
  int id();

  <R> R accept(Visitor<R> visitor);

  /** The statement lists directly inside this one. */
  default List<List<Statement>> blocks() {
    return List.of();
  }

  /** This statement with each of its blocks replaced. */
  Statement withBlocks(UnaryOperator<List<Statement>> change);

  /** It has no default methods, so that javac lists every place that a new statement needs. */
  interface Visitor<R> {
    R leaf(Leaf leaf);

    R play(Play play);

    R until(Until until);

    R repeat(Repeat repeat);

    R forLoop(For loop);

    R whileLoop(While loop);

    R branch(If choice);

    R parallel(Parallel parallel);

    R let(Let let);

    R watch(Watch watch);

    R during(During during);
  }

  /** Runs the animation with this index to its end. No animation reaches itself. */
  record Play(int id, int animation) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.play(this);
    }

    @Override
    public Play withBlocks(UnaryOperator<List<Statement>> change) {
      return this;
    }
  }

  /** A statement with one block. */
  sealed interface Compound extends Statement {
    List<Statement> body();

    @Override
    default List<List<Statement>> blocks() {
      return List.of(body());
    }
  }

  /**
   * Tests its condition at each pause. Takes no time, and skips its block, if that holds already.
   */
  record Until(int id, Expression condition, List<Statement> body) implements Compound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.until(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(condition);
    }

    @Override
    public Until withBlocks(UnaryOperator<List<Statement>> change) {
      return new Until(id, condition, change.apply(body));
    }
  }

  /** A count of 0 or less skips the block. */
  record Repeat(int id, Expression count, List<Statement> body) implements Compound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.repeat(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(count);
    }

    @Override
    public Repeat withBlocks(UnaryOperator<List<Statement>> change) {
      return new Repeat(id, count, change.apply(body));
    }
  }

  /**
   * Counts up or down, both ends included.
   *
   * @param counter what an {@link Expression.Counter} calls its variable; unique in the program
   */
  record For(int id, int counter, String name, Expression from, Expression to, List<Statement> body)
      implements Compound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.forLoop(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(from, to);
    }

    @Override
    public For withBlocks(UnaryOperator<List<Statement>> change) {
      return new For(id, counter, name, from, to, change.apply(body));
    }

    /** The fewest passes that a loop between values of these ranges makes. */
    public static long leastPasses(Range from, Range to) {
      return 1 + Math.max(0, Math.max((long) to.min() - from.max(), (long) from.min() - to.max()));
    }

    /** The most passes that a loop between values of these ranges makes. */
    public static long mostPasses(Range from, Range to) {
      return 1 + Math.max((long) to.max() - from.min(), (long) from.max() - to.min());
    }
  }

  /** {@code while}; {@code forever} has the condition 1. Every pass takes time. */
  record While(int id, Expression condition, List<Statement> body) implements Compound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.whileLoop(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(condition);
    }

    @Override
    public While withBlocks(UnaryOperator<List<Statement>> change) {
      return new While(id, condition, change.apply(body));
    }
  }

  /** Runs one of its blocks. */
  record If(int id, Expression condition, List<Statement> then, List<Statement> otherwise)
      implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.branch(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(condition);
    }

    @Override
    public List<List<Statement>> blocks() {
      return List.of(then, otherwise);
    }

    @Override
    public If withBlocks(UnaryOperator<List<Statement>> change) {
      return new If(id, condition, change.apply(then), change.apply(otherwise));
    }
  }

  /** Runs the branches side by side and ends with the last. */
  record Parallel(int id, List<List<Statement>> branches) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.parallel(this);
    }

    @Override
    public List<List<Statement>> blocks() {
      return branches;
    }

    @Override
    public Parallel withBlocks(UnaryOperator<List<Statement>> change) {
      return new Parallel(id, branches.stream().map(change).toList());
    }
  }

  /**
   * Names values for its block: a {@code let}, the arguments of a {@code play}, or a random number.
   * The bindings are made in order, and belong to the branch that runs it.
   */
  record Let(int id, List<Binding> bindings, List<Statement> body) implements Compound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.let(this);
    }

    @Override
    public List<Binding> operands() {
      return bindings;
    }

    @Override
    public Let withBlocks(UnaryOperator<List<Statement>> change) {
      return new Let(id, bindings, change.apply(body));
    }
  }

  /**
   * Runs its block, and again whenever one of {@link Program#watched} has changed. It never ends.
   */
  record Watch(int id, List<Statement> body) implements Compound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.watch(this);
    }

    @Override
    public Watch withBlocks(UnaryOperator<List<Statement>> change) {
      return new Watch(id, change.apply(body));
    }
  }

  /** Takes exactly this long. What its block has due at that instant, or later, is abandoned. */
  record During(int id, Expression ms, List<Statement> body) implements Compound {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.during(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(ms);
    }

    @Override
    public During withBlocks(UnaryOperator<List<Statement>> change) {
      return new During(id, ms, change.apply(body));
    }
  }
}
