package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Glyph;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.NumberPatterns;
import org.ledscript.runtime.internal.model.program.Piece;

/**
 * Every row of glyphs that a content can come to, as the paths through a graph from its first node
 * to its last. Edges lead to later nodes; only a long text input loops on one.
 */
final class GlyphGraph {
  /** Stands for the frame of an image where any can show. */
  static final int ANY_FRAME = -1;

  private static final int WIDEST_MEASURED = 4096;

  /**
   * How a glyph moves the pen.
   *
   * @param point whether it backs up to light the point of the digit before, if that is free
   * @param freesPoint whether its own point is free
   */
  record Move(int advance, boolean point, boolean freesPoint) {}

  /** Glyphs that move the pen alike. Equal only to itself, as it keys a cache. */
  static final class Choice {
    final Move move;
    final List<Glyph> glyphs = new ArrayList<>();

    Choice(Move move) {
      this.move = move;
    }
  }

  /** With no choice it sets nothing. Every path takes a {@code sole} edge. */
  record Edge(int to, @Nullable Choice choice, boolean sole) {}

  final List<List<Edge>> nodes = new ArrayList<>();

  /** No glyph reaches, or moves the pen, this far from it. */
  int reach = 2;

  /** The pixels of all its distinct glyphs. */
  long inkSize;

  /** Whether a glyph has dots beyond its advance, or before its pen. */
  boolean overhangs;

  private final Face face;
  private final DisplayKind kind;
  private final List<Input> inputs;
  private final int frame;
  private final int room;
  private final Map<List<Object>, List<Choice>> choices = new HashMap<>();
  private boolean loops;
  private int edges;

  GlyphGraph(Content content, TargetAreas site, List<Input> inputs, int frame) {
    this.face = content.face();
    this.kind = site.target.kind();
    this.inputs = inputs;
    this.frame = frame;
    this.room = site.width();
    node();
    content.pieces().forEach(piece -> piece.accept(new Builder(true)));
  }

  int edgeCount() {
    return edges;
  }

  /** The width of a spelling that moves the pen this far. */
  int units(int pen) {
    return Math.max(0, pen - face.spacing()) / kind.unitWidth();
  }

  /** Where the pen can end, from its start; null if there are too many places to list. */
  @Nullable BitSet ends() {
    if (loops || (long) nodes.size() * reach > 4L * WIDEST_MEASURED) {
      return null;
    }
    // Twice the pen, plus one if the point before it is free.
    List<BitSet> states = Stream.generate(BitSet::new).limit(nodes.size()).toList();
    states.get(0).set(0);
    for (int node = 0; node < nodes.size(); node++) {
      for (Edge edge : nodes.get(node)) {
        Choice choice = edge.choice();
        for (int state : states.get(node).stream().toArray()) {
          int next = state;
          if (choice != null) {
            int pen = state / 2 - (choice.move.point() ? state % 2 : 0) + choice.move.advance();
            next = 2 * pen + (choice.move.freesPoint() ? 1 : 0);
          }
          states.get(edge.to()).set(next);
        }
      }
    }
    BitSet ends = new BitSet();
    states.get(last()).stream().forEach(state -> ends.set(state / 2));
    return ends;
  }

  /** Adds a piece's edges after the last node, and gives the node that they end at. */
  private final class Builder implements Piece.Visitor<Integer> {
    private final boolean lit;

    Builder(boolean lit) {
      this.lit = lit;
    }

    @Override
    public Integer text(Piece.Text text) {
      text.text()
          .codePoints()
          .forEach(c -> link(last(), node(), letters(Character.toString(c), false, lit), true));
      return last();
    }

    @Override
    public Integer number(Piece.Number number) {
      return patterns(NumberPatterns.of(number.value().range(), number.format()), lit);
    }

    @Override
    public Integer textInput(Piece.TextInput text) {
      return anyText((Input.Text) inputs.get(text.input()), text.padTo(), lit);
    }

    @Override
    public Integer picture(Piece.Picture picture) {
      Image image = picture.image();
      return pictures(frame == ANY_FRAME ? image.frames() : List.of(image.frame(frame)), lit);
    }

    @Override
    public Integer pictureInput(Piece.PictureInput input) {
      Bitmap size = ((Input.Picture) inputs.get(input.input())).initial();
      Bitmap full = Bitmap.of(size.width(), size.height(), (x, y) -> true);
      return pictures(List.of(Bitmap.dark(size.width(), size.height()), full), lit);
    }

    @Override
    public Integer blank(Piece.Blank blank) {
      return blank.piece().accept(new Builder(false));
    }
  }

  private int patterns(List<List<String>> patterns, boolean lit) {
    int start = last();
    List<Integer> ends = new ArrayList<>();
    for (List<String> pattern : patterns) {
      for (int place = 0; place < pattern.size(); place++) {
        link(
            place == 0 ? start : last(),
            node(),
            letters(pattern.get(place), false, lit),
            patterns.size() == 1);
      }
      ends.add(last());
    }
    return meet(ends);
  }

  private int anyText(Input.Text input, int padTo, boolean lit) {
    List<Choice> any = letters(input.alphabet(), true, lit);
    for (int i = 0; i < padTo; i++) {
      link(last(), node(), i < padTo - input.maxLength() ? letters(" ", false, lit) : any, false);
    }
    long optional = input.maxLength() - padTo;
    List<Integer> ends = new ArrayList<>(List.of(last()));
    IntSummaryStatistics advances =
        any.stream().mapToInt(choice -> choice.move.advance()).summaryStatistics();
    if (advances.getMin() > 0 && optional * advances.getMax() > 2L * room) {
      // It can fill the target, so its length hardly limits what shows.
      loops = true;
      link(last(), last(), any, false);
    } else {
      for (int i = 0; i < optional; i++) {
        link(last(), node(), any, false);
        ends.add(last());
      }
    }
    return meet(ends);
  }

  private int pictures(List<Bitmap> frames, boolean lit) {
    Choice choice = new Choice(move(Glyph.of(frames.get(0)), false));
    frames.forEach(bitmap -> offer(choice, Glyph.of(bitmap), lit));
    link(last(), node(), List.of(choice), true);
    return last();
  }

  private List<Choice> letters(String characters, boolean orBox, boolean lit) {
    return choices.computeIfAbsent(
        List.of(characters, orBox, lit),
        unused -> {
          Map<Move, Choice> found = new LinkedHashMap<>();
          for (int c : characters.codePoints().toArray()) {
            boolean point = face.lightsPoint(kind, c);
            Glyph glyph = point ? Glyph.of(Bitmap.of(1, 8, (x, y) -> y == 7)) : face.glyph(c);
            offer(found.computeIfAbsent(move(glyph, point), Choice::new), glyph, lit);
          }
          if (orBox) {
            offer(found.computeIfAbsent(move(face.box(), false), Choice::new), face.box(), lit);
          }
          return List.copyOf(found.values());
        });
  }

  private Move move(Glyph glyph, boolean point) {
    return new Move(
        glyph.advance() + face.spacing(),
        point,
        kind == DisplayKind.DIGITS && !glyph.bitmap().lit(0, 7));
  }

  private void offer(Choice choice, Glyph glyph, boolean lit) {
    int right = glyph.left() + glyph.bitmap().width();
    reach = Math.max(reach, 1 + Math.max(choice.move.advance(), Math.max(right, -glyph.left())));
    inkSize += (long) glyph.bitmap().width() * glyph.bitmap().height();
    overhangs |= glyph.left() < 0 || right > glyph.advance();
    choice.glyphs.add(lit ? glyph : Glyph.of(Bitmap.dark(0, 0)));
  }

  private void link(int from, int to, List<Choice> options, boolean everyPath) {
    options.forEach(
        choice -> nodes.get(from).add(new Edge(to, choice, everyPath && options.size() == 1)));
    edges += options.size();
  }

  private int meet(List<Integer> ends) {
    int end = node();
    ends.forEach(from -> nodes.get(from).add(new Edge(end, null, false)));
    edges += ends.size();
    return end;
  }

  private int node() {
    nodes.add(new ArrayList<>());
    return last();
  }

  private int last() {
    return nodes.size() - 1;
  }
}
