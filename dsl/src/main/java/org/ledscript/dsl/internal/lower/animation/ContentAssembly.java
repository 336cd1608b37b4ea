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
  private static final int MOST_CHARACTERS = 1_000_000;
  private static final long MOST_DOTS = 100_000_000;

  /** What one expression of the script can show. */
  private record Source(Piece piece, boolean lit, SortedSet<Integer> characters) {}

  private final AnimationScope scope;
  private final FontChoice font;
  private final Map<EObject, Source> sources = new LinkedHashMap<>();
  private long characters;

  ContentAssembly(AnimationScope scope, FontChoice font) {
    this.scope = scope;
    this.font = font;
  }

  /** Empty after an error. Only a content without parts has no place. */
  Optional<Content> of(List<ContentPart> parts, @Nullable EObject place) {
    if (!parts.stream().allMatch(this::count)) {
      return Optional.empty();
    }
    List<Piece> pieces = pieces(VisualOrder.of(parts));
    Set<Integer> codePoints = new HashSet<>();
    boolean whole = true;
    for (Map.Entry<EObject, Source> entry : sources.entrySet()) {
      Source source = entry.getValue();
      codePoints.addAll(source.characters);
      whole &=
          !scope.reachable()
              || scope
                  .parts()
                  .glyphs()
                  .check(font, source.characters, source.piece, source.lit, entry.getKey());
    }
    Content content = new Content(font.font().face(codePoints), pieces);
    whole &=
        place == null
            || Extent.of(content, scope).mostDots() <= MOST_DOTS
            || tooLarge(place, MOST_DOTS, "dots");
    return whole ? Optional.of(content) : Optional.empty();
  }

  private boolean count(ContentPart part) {
    long length = piece(part) instanceof Piece.Text text ? text.text().length() : 1;
    characters += length;
    return scope.parts().budget().takeCharacters(length, part.place())
        && (characters <= MOST_CHARACTERS || tooLarge(part.place(), MOST_CHARACTERS, "characters"));
  }

  /** Joins the constant texts that stand side by side. */
  private List<Piece> pieces(List<ContentPart> parts) {
    List<Piece> pieces = new ArrayList<>();
    StringBuilder open = null;
    for (ContentPart part : parts) {
      Piece piece = piece(part);
      boolean lit = part instanceof Words words ? words.lit() : ((Unit) part).lit();
      Source source =
          sources.computeIfAbsent(part.place(), unused -> new Source(piece, lit, new TreeSet<>()));
      charactersOf(piece).codePoints().forEach(source.characters::add);
      if (lit && piece instanceof Piece.Text text) {
        open = (open == null ? new StringBuilder() : open).append(text.text());
      } else {
        close(open, pieces);
        open = null;
        pieces.add(lit ? piece : new Piece.Blank(piece));
      }
    }
    close(open, pieces);
    return pieces;
  }

  private static void close(@Nullable StringBuilder text, List<Piece> pieces) {
    if (text != null) {
      pieces.add(new Piece.Text(text.toString()));
    }
  }

  private static Piece piece(ContentPart part) {
    return part instanceof Words words ? new Piece.Text(words.text()) : ((Unit) part).piece();
  }

  private String charactersOf(Piece piece) {
    if (piece instanceof Piece.Text text) {
      return text.text();
    } else if (piece instanceof Piece.Number number) {
      return Numerals.characters(number);
    } else if (piece instanceof Piece.TextInput input) {
      return ((Input.Text) scope.parts().inputs().all().get(input.input())).alphabet();
    }
    return "";
  }

  private boolean tooLarge(EObject place, long limit, String units) {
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
}
