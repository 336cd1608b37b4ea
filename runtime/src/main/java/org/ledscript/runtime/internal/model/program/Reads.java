package org.ledscript.runtime.internal.model.program;

import java.util.SortedSet;
import java.util.TreeSet;

/** Finds the inputs that parts of a program read. */
public final class Reads {
  private final SortedSet<Integer> inputs = new TreeSet<>();

  /** The indexes found so far. */
  public SortedSet<Integer> inputs() {
    return inputs;
  }

  public Reads add(Expression expression) {
    if (expression instanceof Expression.Read read) {
      inputs.add(read.input());
    } else if (expression instanceof Expression.Binary binary) {
      add(binary.left()).add(binary.right());
    } else if (expression instanceof Expression.Fits fits) {
      add(fits.content());
    }
    return this;
  }

  public Reads add(Content content) {
    content.pieces().forEach(this::add);
    return this;
  }

  public Reads add(Position position) {
    return add(position.x()).add(position.y());
  }

  public Reads add(Piece piece) {
    if (piece instanceof Piece.Number number) {
      add(number.value());
    } else if (piece instanceof Piece.TextInput text) {
      inputs.add(text.input());
    } else if (piece instanceof Piece.PictureInput picture) {
      inputs.add(picture.input());
    } else if (piece instanceof Piece.Blank blank) {
      add(blank.piece());
    }
    return this;
  }

  /** Adds what the statement itself reads, and not its blocks. */
  public Reads add(Statement statement) {
    if (statement instanceof Statement.Show show) {
      add(show.content()).add(show.position());
    } else if (statement instanceof Statement.Transition change) {
      add(change.content()).add(change.position()).add(change.every());
    } else if (statement instanceof Statement.Frames frames) {
      frames.delays().forEach(add(frames.content()).add(frames.position())::add);
    } else if (statement instanceof Statement.Scroll scroll) {
      add(scroll.content()).add(scroll.position()).add(scroll.every());
    } else if (statement instanceof Statement.Blink blink) {
      add(blink.first()).add(blink.second()).add(blink.position()).add(blink.duration());
    } else if (statement instanceof Statement.Bar bar) {
      add(bar.value()).add(bar.low()).add(bar.high());
    } else if (statement instanceof Statement.Brightness brightness) {
      add(brightness.level());
    } else if (statement instanceof Statement.FadeTo fade) {
      add(fade.level()).add(fade.every());
    } else if (statement instanceof Statement.LampTest test) {
      add(test.duration());
    } else if (statement instanceof Statement.Write write) {
      add(write.value());
    } else if (statement instanceof Statement.Wait wait) {
      add(wait.duration());
    } else if (statement instanceof Statement.WaitUntil wait) {
      add(wait.condition());
    } else if (statement instanceof Statement.Until until) {
      add(until.condition());
    } else if (statement instanceof Statement.Repeat repeat) {
      add(repeat.count());
    } else if (statement instanceof Statement.For loop) {
      add(loop.from()).add(loop.to());
    } else if (statement instanceof Statement.While loop) {
      add(loop.condition());
    } else if (statement instanceof Statement.If choice) {
      add(choice.condition());
    }
    return this;
  }
}
