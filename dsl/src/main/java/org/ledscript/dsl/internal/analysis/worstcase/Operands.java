package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.List;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

/** The expressions and content of statements. */
final class Operands {
  private Operands() {}

  /** Every expression that the statement itself evaluates, those in its content included. */
  static List<Expression> of(Statement statement) {
    List<Expression> all = new ArrayList<>(durations(statement));
    if (statement instanceof Drawing.Show show) {
      placed(show.content(), show.position(), all);
    } else if (statement instanceof Drawing.Transition transition) {
      placed(transition.content(), transition.position(), all);
    } else if (statement instanceof Drawing.Frames frames) {
      placed(frames.content(), frames.position(), all);
    } else if (statement instanceof Drawing.Scroll scroll) {
      placed(scroll.content(), scroll.position(), all);
    } else if (statement instanceof Drawing.Blink blink) {
      placed(blink.first(), blink.position(), all);
      placed(blink.second(), blink.position(), all);
    } else {
      all.addAll(plain(statement));
    }
    return all;
  }

  /** How long the statement itself holds its frames. */
  static List<Expression> durations(Statement statement) {
    if (statement instanceof Drawing.Transition transition) {
      return List.of(transition.every());
    } else if (statement instanceof Drawing.Frames frames) {
      return frames.delays();
    } else if (statement instanceof Drawing.Scroll scroll) {
      return List.of(scroll.every());
    } else if (statement instanceof Drawing.Blink blink) {
      return List.of(blink.ms());
    } else if (statement instanceof Leaf.FadeTo fade) {
      return List.of(fade.every());
    } else if (statement instanceof Leaf.LampTest test) {
      return List.of(test.ms());
    }
    return statement instanceof Leaf.Wait wait ? List.of(wait.ms()) : List.of();
  }

  /** The expressions and all that they are made of. */
  static List<Expression> flattened(List<Expression> expressions) {
    List<Expression> all = new ArrayList<>(expressions);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof Expression.Binary binary) {
        all.add(binary.left());
        all.add(binary.right());
      } else if (all.get(i) instanceof Expression.Fits fits) {
        fits.content().pieces().forEach(piece -> piece(piece, all));
      }
    }
    return all;
  }

  private static List<Expression> plain(Statement statement) {
    if (statement instanceof Drawing.Bar bar) {
      return List.of(bar.value(), bar.low(), bar.high());
    } else if (statement instanceof Leaf.Brightness brightness) {
      return List.of(brightness.level());
    } else if (statement instanceof Leaf.FadeTo fade) {
      return List.of(fade.level());
    } else if (statement instanceof Leaf.Write write) {
      return List.of(write.value());
    } else if (statement instanceof Leaf.WaitUntil wait) {
      return List.of(wait.condition());
    } else if (statement instanceof Statement.Until until) {
      return List.of(until.condition());
    } else if (statement instanceof Statement.Repeat repeat) {
      return List.of(repeat.count());
    } else if (statement instanceof Statement.For loop) {
      return List.of(loop.from(), loop.to());
    } else if (statement instanceof Statement.While loop) {
      return List.of(loop.condition());
    }
    return statement instanceof Statement.If choice ? List.of(choice.condition()) : List.of();
  }

  private static void placed(Content content, Position position, List<Expression> into) {
    content.pieces().forEach(piece -> piece(piece, into));
    into.add(position.x());
    into.add(position.y());
  }

  /** A text or image input counts as a read with more values than can be tried. */
  private static void piece(Piece piece, List<Expression> into) {
    Range countless = new Range(0, Integer.MAX_VALUE);
    if (piece instanceof Piece.Number number) {
      into.add(number.value());
    } else if (piece instanceof Piece.TextInput text) {
      into.add(new Expression.Read(text.input(), countless));
    } else if (piece instanceof Piece.PictureInput picture) {
      into.add(new Expression.Read(picture.input(), countless));
    } else if (piece instanceof Piece.Blank blank) {
      piece(blank.piece(), into);
    }
  }
}
