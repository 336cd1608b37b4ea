package org.ledscript.runtime.internal.model.packing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.model.board.Part;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Glyph;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.NumberFormat;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;

/**
 * Reads version 1, which has no tags: each value is its parts in a fixed order, and that order is
 * written out here alone. It relies on Java evaluating arguments from left to right.
 */
final class Version1Reader {
  private final PackedInput in;
  private final List<Object> shared = new ArrayList<>();
  private int statements;

  Version1Reader(PackedInput in) {
    this.in = in;
  }

  Program program() {
    return new Program(
        new Board(in.list(this::chain), in.list(this::display)),
        in.list(this::input),
        in.list(this::text),
        in.list(() -> new Animation(text(), block())));
  }

  private Chain chain() {
    return new Chain(
        text(),
        in.list(() -> new Part(text(), text(), in.whole(), in.whole())),
        in.list(in::whole),
        in.whole(),
        in.whole(),
        new Electrics(
            stated(), stated(), stated(), stated(), stated(), in.real(), stated(), stated(),
            in.flag(), in.real(), stated()));
  }

  private @Nullable Double stated() {
    return in.flag() ? in.real() : null;
  }

  private Display display() {
    return new Display(
        text(),
        DisplayKind.valueOf(text()),
        in.whole(),
        in.whole(),
        in.whole(),
        in.list(this::chip),
        in.list(() -> new Led(in.whole(), in.whole(), chip(), in.whole(), in.whole())));
  }

  private ChipId chip() {
    return new ChipId(in.whole(), in.whole());
  }

  private Input input() {
    return switch (text()) {
      case "Number" -> new Input.Number(text(), range(), in.whole(), in.whole());
      case "Duration" -> new Input.Duration(text(), range(), in.whole());
      case "Flag" -> new Input.Flag(text(), in.flag());
      case "Text" -> new Input.Text(text(), in.whole(), text(), text());
      case "Picture" -> new Input.Picture(text(), in.bitmap());
      default -> throw unknown();
    };
  }

  private List<Statement> block() {
    return in.list(this::statement);
  }

  private Statement statement() {
    int id = statements++;
    return switch (text()) {
      case "Show" -> new Drawing.Show(id, target(), content(), position(), mode(), Expression.ZERO);
      case "Transition" ->
          new Drawing.Transition(
              id,
              target(),
              content(),
              position(),
              List.of(effect()),
              Expression.ZERO,
              expression(),
              Expression.ZERO);
      case "Frames" ->
          new Drawing.Frames(
              id,
              target(),
              content(),
              position(),
              mode(),
              in.list(this::expression),
              Expression.ZERO);
      case "Invert" -> new Drawing.Invert(id, target());
      case "Scroll" ->
          new Drawing.Scroll(
              id, target(), content(), position(), direction(), expression(), Expression.ZERO);
      case "Blink" ->
          new Drawing.Blink(
              id,
              target(),
              content(),
              content(),
              position(),
              in.flag() ? Drawing.Blink.FAST : Drawing.Blink.SLOW,
              expression(),
              false,
              in.flag(),
              Expression.ZERO);
      case "Bar" ->
          new Drawing.Bar(id, target(), expression(), expression(), expression(), direction());
      case "Brightness" -> new Leaf.Brightness(id, target(), expression());
      case "FadeTo" -> new Leaf.FadeTo(id, target(), expression(), expression());
      case "Sleep" -> new Leaf.Sleep(id, target(), in.flag());
      case "LampTest" -> new Leaf.LampTest(id, target(), expression());
      case "Write" ->
          new Leaf.Write(id, in.whole(), in.whole(), in.whole(), in.whole(), expression());
      case "Wait" -> new Leaf.Wait(id, expression());
      case "WaitUntil" -> new Leaf.WaitUntil(id, expression());
      // Its ranges were proved for inputs that keep their values across a signal.
      case "Signal" -> new Leaf.Signal(id, in.whole(), false);
      case "Play" -> new Statement.Play(id, in.whole());
      case "Until" -> new Statement.Until(id, expression(), block());
      case "Repeat" -> new Statement.Repeat(id, expression(), block());
      case "For" -> new Statement.For(id, in.whole(), text(), expression(), expression(), block());
      case "While" -> new Statement.While(id, expression(), block());
      case "If" -> new Statement.If(id, expression(), block(), block());
      case "Parallel" -> new Statement.Parallel(id, in.list(this::block));
      default -> throw unknown();
    };
  }

  private Drawing.Mode mode() {
    return in.flag() ? Drawing.Mode.ADD : Drawing.Mode.REPLACE;
  }

  private Effect effect() {
    return switch (text()) {
      case "Wipe" -> new Effect.Wipe(direction(), in.flag());
      case "Slide" -> new Effect.Slide(direction());
      case "Curtain" -> new Effect.Curtain(in.flag(), in.flag());
      case "Blinds" -> new Effect.Blinds();
      case "Dissolve" -> new Effect.Dissolve(in.flag());
      case "Mesh" -> new Effect.Mesh();
      case "Slice" -> new Effect.Slice();
      case "Scan" -> new Effect.Scan(direction());
      case "Fade" -> new Effect.Fade();
      case "Sprite" -> new Effect.Sprite(image(), direction());
      default -> throw unknown();
    };
  }

  private Expression expression() {
    return switch (text()) {
      case "Constant" -> new Expression.Constant(in.whole());
      case "Read" -> new Expression.Read(in.whole(), range());
      case "Counter" -> new Expression.Counter(in.whole(), range());
      case "Binary" ->
          new Expression.Binary(
              Expression.Operator.valueOf(text()), expression(), expression(), range());
      case "Fits" -> new Expression.Fits(target(), content());
      default -> throw unknown();
    };
  }

  private Content content() {
    return new Content(shared(Face.class, this::face), in.list(this::piece), false);
  }

  private Piece piece() {
    return switch (text()) {
      case "Text" -> new Piece.Text(text());
      case "Number" ->
          new Piece.Number(
              expression(),
              new NumberFormat(NumberFormat.Style.valueOf(text()), in.whole(), in.whole()));
      case "TextInput" -> new Piece.TextInput(in.whole(), in.whole());
      case "Picture" -> new Piece.Picture(image());
      case "PictureInput" -> new Piece.PictureInput(in.whole());
      case "Blank" -> new Piece.Blank(piece());
      default -> throw unknown();
    };
  }

  private Face face() {
    return new Face(text(), in.whole(), in.whole(), glyphs(), glyph(), "");
  }

  private Map<Integer, Glyph> glyphs() {
    Map<Integer, Glyph> glyphs = new HashMap<>();
    for (int left = in.whole(); left > 0; left--) {
      glyphs.put(in.whole(), glyph());
    }
    return glyphs;
  }

  private Glyph glyph() {
    return new Glyph(in.whole(), in.whole(), in.bitmap());
  }

  private Image image() {
    return shared(Image.class, () -> new Image(text(), in.list(in::bitmap)));
  }

  private Target target() {
    return shared(
        Target.class,
        () ->
            new Target(
                text(),
                in.whole(),
                DisplayKind.valueOf(text()),
                in.whole(),
                in.whole(),
                in.whole(),
                in.whole(),
                in.list(this::chip)));
  }

  private Position position() {
    return new Position(
        Position.Align.valueOf(text()), Position.Align.valueOf(text()), expression(), expression());
  }

  private Direction direction() {
    return Direction.valueOf(text());
  }

  private Range range() {
    return new Range(in.whole(), in.whole());
  }

  private String text() {
    return shared(String.class, in::text);
  }

  /** The number of a value that was read before, or -1 and a new one. */
  private <T> T shared(Class<T> type, Supplier<T> fresh) {
    int known = in.whole();
    if (known >= 0) {
      return type.cast(shared.get(known));
    }
    T value = fresh.get();
    shared.add(value);
    return value;
  }

  private static RuntimeException unknown() {
    return new IllegalArgumentException("version 1 has no such node");
  }
}
