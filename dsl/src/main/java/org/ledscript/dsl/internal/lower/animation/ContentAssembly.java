package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.animation.ContentPart.Unit;
import org.ledscript.dsl.internal.lower.animation.ContentPart.Words;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Piece;

/** Makes one content of its parts: in visual order, and with just the glyphs that it can show. */
final class ContentAssembly {
  private static final long MOST_DOTS = 100_000_000;

  private final AnimationScope scope;
  private final FontChoice font;
  private final Map<GlyphCheck.Source, SortedSet<Integer>> shown = new LinkedHashMap<>();

  ContentAssembly(AnimationScope scope, FontChoice font) {
    this.scope = scope;
    this.font = font;
  }

  /** Empty after an error. Only a content without parts has no place. */
  Optional<Content> of(List<ContentPart> parts, boolean stacked, @Nullable EObject place) {
    // A column is read from the top in every script.
    List<Piece> pieces = pieces(stacked ? parts : VisualOrder.of(parts));
    Set<Integer> codePoints = new HashSet<>();
    boolean whole = true;
    for (Map.Entry<GlyphCheck.Source, SortedSet<Integer>> source : shown.entrySet()) {
      codePoints.addAll(source.getValue());
      whole &=
          !scope.reachable()
              || scope.lowering().glyphs().check(font, source.getKey(), source.getValue());
    }
    Content content = new Content(font.font().face(codePoints), pieces, stacked);
    whole &=
        place == null
            || Extent.mostDots(content, scope) <= MOST_DOTS
            || tooLarge(scope, place, MOST_DOTS, "dots");
    return whole ? Optional.of(content) : Optional.empty();
  }

  /** Joins the constant texts that stand side by side. */
  private List<Piece> pieces(List<ContentPart> parts) {
    List<Piece> pieces = new ArrayList<>();
    StringBuilder open = null;
    for (ContentPart part : parts) {
      Piece piece = piece(part);
      if (piece instanceof Piece.Text text) {
        open = (open == null ? new StringBuilder() : open).append(text.text());
      } else {
        close(open, pieces);
        open = null;
        pieces.add(piece);
      }
    }
    close(open, pieces);
    return List.copyOf(pieces);
  }

  private static void close(@Nullable StringBuilder text, List<Piece> pieces) {
    if (text != null) {
      pieces.add(new Piece.Text(text.toString()));
    }
  }

  private Piece piece(ContentPart part) {
    if (part instanceof ContentPart.Choice choice) {
      return new Piece.Choice(choice.index(), choice.options().stream().map(this::pieces).toList());
    }
    Unit unit =
        part instanceof Words words
            ? new Unit(new Piece.Text(words.text()), words.lit(), words.place())
            : (Unit) part;
    Piece piece = unit.piece();
    GlyphCheck.Source source = new GlyphCheck.Source(unit.place(), piece.getClass(), unit.lit());
    piece
        .accept(new CharacterFinder())
        .codePoints()
        .forEach(shown.computeIfAbsent(source, unused -> new TreeSet<>())::add);
    return unit.lit() ? piece : new Piece.Blank(piece);
  }

  static boolean tooLarge(AnimationScope scope, EObject place, long limit, String units) {
    scope
        .reporter()
        .report(
            DiagnosticId.LIMIT_EXCEEDED,
            place,
            String.format(
                Locale.ROOT, "this content can be larger than the limit of %,d %s", limit, units),
            "split it over several statements");
    return false;
  }

  /** Every character that a piece can show, some more than once. */
  private final class CharacterFinder implements Piece.Visitor<String> {
    @Override
    public String text(Piece.Text text) {
      return text.text();
    }

    @Override
    public String number(Piece.Number number) {
      return Numerals.characters(number);
    }

    @Override
    public String textInput(Piece.TextInput text) {
      return ((Input.Text) scope.lowering().inputs().all().get(text.input()).element()).alphabet();
    }

    @Override
    public String picture(Piece.Picture picture) {
      return "";
    }

    @Override
    public String pictureInput(Piece.PictureInput picture) {
      return "";
    }

    @Override
    public String blank(Piece.Blank blank) {
      return blank.piece().accept(this);
    }

    @Override
    public String choice(Piece.Choice choice) {
      return choice.options().stream()
          .flatMap(List::stream)
          .map(piece -> piece.accept(this))
          .collect(Collectors.joining());
    }

    @Override
    public String steady(Piece.Steady steady) {
      return number(steady.number());
    }

    @Override
    public String segments(Piece.Segments segments) {
      return "";
    }
  }
}
