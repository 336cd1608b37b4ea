package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
import org.ledscript.runtime.internal.model.program.Range;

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

    /** Of their line, in pixels. */
    final int height;

    Choice(Move move, int height) {
      this.move = move;
      this.height = height;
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

  /** The heights, in pixels, that it can have side by side. */
  final Range heights;

  final boolean stacked;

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
    stacked = content.stacked();
    heights = new Builder(true, true).row(content.pieces());
  }

  int edgeCount() {
    return edges;
  }

  /** The width of a spelling that moves the pen this far. */
  int units(int pen) {
    return Math.max(0, pen - face.spacing()) / kind.unitWidth();
  }

  /** The height in units of a line of so many pixels. */
  int rows(int pixels) {
    return (pixels + kind.unitHeight() - 1) / kind.unitHeight();
  }

  /** Each choice on any edge, once. */
  List<Choice> choices() {
    return nodes.stream()
        .flatMap(List::stream)
        .map(Edge::choice)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** The pixels of the heaviest spelling. */
  int mostLit() {
    long[] most = new long[nodes.size()];
    Map<Choice, Integer> weights = new HashMap<>();
    for (Choice choice : choices()) {
      weights.put(
          choice,
          choice.glyphs.stream().mapToInt(glyph -> glyph.bitmap().litCount()).max().orElse(0));
    }
    for (int node = 0; node < most.length; node++) {
      for (Edge edge : nodes.get(node)) {
        most[edge.to] = Math.max(most[edge.to], most[node] + weights.getOrDefault(edge.choice, 0));
      }
    }
    return (int) (loops ? Integer.MAX_VALUE : Math.min(Integer.MAX_VALUE, most[last()]));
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

  /** Adds a piece's edges after the last node, and gives the heights that the piece can have. */
  private final class Builder implements Piece.Visitor<Range> {
    private final boolean lit;
    private final boolean onEveryPath;
    private final Range line = new Range(face.height(), face.height());

    Builder(boolean lit, boolean onEveryPath) {
      this.lit = lit;
      this.onEveryPath = onEveryPath;
    }

    Range row(List<Piece> pieces) {
      Range heights = new Range(0, 0);
      for (Piece piece : pieces) {
        Range own = piece.accept(this);
        heights = new Range(Math.max(heights.min(), own.min()), Math.max(heights.max(), own.max()));
      }
      return heights;
    }

    @Override
    public Range text(Piece.Text text) {
      text.text()
          .codePoints()
          .forEach(
              c -> link(last(), node(), letters(Character.toString(c), false, lit), onEveryPath));
      return line;
    }

    @Override
    public Range number(Piece.Number number) {
      return number(number, pattern -> List.of());
    }

    @Override
    public Range steady(Piece.Steady steady) {
      return number(steady.number(), pattern -> padding(pattern, steady.width() + face.spacing()));
    }

    @Override
    public Range textInput(Piece.TextInput text) {
      Input.Text input = (Input.Text) inputs.get(text.input()).element();
      List<Choice> any = letters(input.alphabet(), true, lit);
      for (int i = 0; i < text.padTo(); i++) {
        link(
            last(),
            node(),
            i < text.padTo() - input.maxLength() ? letters(" ", false, lit) : any,
            false);
      }
      long optional = input.maxLength() - text.padTo();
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
      meet(ends);
      return line;
    }

    @Override
    public Range picture(Piece.Picture picture) {
      Image image = picture.image();
      return oneOf(
          frame == ANY_FRAME ? image.frames() : List.of(image.frame(frame)),
          unused -> image.frame(0));
    }

    @Override
    public Range pictureInput(Piece.PictureInput input) {
      Bitmap size = ((Input.Picture) inputs.get(input.input()).element()).initial();
      Bitmap full = Bitmap.of(size.width(), size.height(), (x, y) -> true);
      return oneOf(List.of(Bitmap.dark(size.width(), size.height()), full), own -> own);
    }

    @Override
    public Range segments(Piece.Segments segments) {
      Range range = segments.bits().range();
      return oneOf(
          IntStream.rangeClosed(range.min(), range.max())
              .mapToObj(bits -> Bitmap.of(1, 8, (x, y) -> (bits >> y & 1) != 0))
              .toList(),
          own -> own);
    }

    @Override
    public Range blank(Piece.Blank blank) {
      return blank.piece().accept(new Builder(false, onEveryPath));
    }

    @Override
    public Range choice(Piece.Choice choice) {
      Range index = choice.index().range();
      Builder inner = new Builder(lit, onEveryPath && index.min() == index.max());
      int start = last();
      List<Integer> ends = new ArrayList<>();
      int least = Integer.MAX_VALUE;
      int most = 0;
      for (List<Piece> option : choice.options().subList(index.min(), index.max() + 1)) {
        meet(List.of(start));
        Range own = inner.row(option);
        least = Math.min(least, own.min());
        most = Math.max(most, own.max());
        ends.add(last());
      }
      meet(ends);
      return new Range(least, most);
    }

    private Range number(Piece.Number number, Function<List<List<Choice>>, List<Choice>> padding) {
      List<List<String>> patterns = NumberPatterns.of(number.value().range(), number.format());
      int start = last();
      List<Integer> ends = new ArrayList<>();
      for (List<String> pattern : patterns) {
        List<List<Choice>> places =
            pattern.stream().map(place -> letters(place, false, lit)).toList();
        int from = start;
        for (List<Choice> place :
            Stream.concat(Stream.of(padding.apply(places)), places.stream()).toList()) {
          if (!place.isEmpty()) {
            link(from, node(), place, onEveryPath && patterns.size() == 1);
            from = last();
          }
        }
        ends.add(from);
      }
      meet(ends);
      return line;
    }

    /** The blanks that can come before these places, so that they end where the room does. */
    private List<Choice> padding(List<List<Choice>> places, int room) {
      int least = room;
      int most = room;
      List<Choice> before = List.of();
      for (List<Choice> place : places) {
        IntSummaryStatistics advances = new IntSummaryStatistics();
        for (Choice choice : place) {
          advances.accept(choice.move.advance());
          if (choice.move.point()) {
            advances =
                before.stream()
                    .mapToInt(digit -> digit.move.freesPoint() ? 0 : 1)
                    .summaryStatistics();
          }
        }
        least -= advances.getMax();
        most -= advances.getMin();
        before = place;
      }
      List<Choice> blanks = new ArrayList<>();
      for (int width = Math.max(0, least); width <= most; width++) {
        blanks.add(new Choice(new Move(width, false, false), 0));
        offer(blanks.get(blanks.size() - 1), Glyph.of(Bitmap.dark(0, 0)), false);
      }
      return blanks;
    }

    /** Each picture moves the pen as the one does that it is set as. */
    private Range oneOf(List<Bitmap> pictures, UnaryOperator<Bitmap> setAs) {
      int height = pictures.get(0).height();
      Map<Move, Choice> found = new LinkedHashMap<>();
      for (Bitmap picture : pictures) {
        Move move = move(Glyph.of(setAs.apply(picture)), false);
        offer(
            found.computeIfAbsent(move, unused -> new Choice(move, height)),
            Glyph.of(picture),
            lit);
      }
      link(last(), node(), List.copyOf(found.values()), onEveryPath);
      return new Range(height, height);
    }
  }

  private List<Choice> letters(String characters, boolean orBox, boolean lit) {
    return choices.computeIfAbsent(
        List.of(characters, orBox, lit),
        unused -> {
          Map<Move, Choice> found = new LinkedHashMap<>();
          for (int c : characters.codePoints().toArray()) {
            boolean point = face.lightsPoint(kind, c);
            Glyph glyph = point ? Glyph.of(Bitmap.of(1, 8, (x, y) -> y == 7)) : face.glyph(c);
            offer(
                found.computeIfAbsent(move(glyph, point), key -> new Choice(key, face.height())),
                glyph,
                lit);
          }
          if (orBox) {
            offer(
                found.computeIfAbsent(
                    move(face.box(), false), key -> new Choice(key, face.height())),
                face.box(),
                lit);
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

  private void meet(List<Integer> ends) {
    int end = node();
    ends.forEach(from -> nodes.get(from).add(new Edge(end, null, false)));
    edges += ends.size();
  }

  private int node() {
    nodes.add(new ArrayList<>());
    return last();
  }

  private int last() {
    return nodes.size() - 1;
  }
}
