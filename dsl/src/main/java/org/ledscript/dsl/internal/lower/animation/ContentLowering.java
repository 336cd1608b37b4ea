package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.FontOption;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.NamedValue;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Evaluator;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.NumberFormat;
import org.ledscript.runtime.internal.model.program.NumberFormat.Style;
import org.ledscript.runtime.internal.model.program.Piece;

/** Lowers the content of one statement in its font. A result is empty after an error. */
final class ContentLowering {
  private static final int WIDEST_FIELD = 255;
  private static final int MOST_CHARACTERS = 1_000_000;
  private static final long MOST_DOTS = 100_000_000;
  private static final Map<String, Style> STYLES =
      Map.of("pad", Style.PAD, "zeros", Style.ZEROS, "hex", Style.HEX);

  private final AnimationScope scope;
  private final DisplayKind kind;
  private final Optional<FontChoice> lettering;
  private final Map<Image, ImageDeclaration> images = new IdentityHashMap<>();

  ContentLowering(AnimationScope scope, @Nullable FontOption option) {
    this.scope = scope;
    this.kind = scope.target().kind();
    Optional<FontDeclaration> declaration =
        option == null
            ? Optional.of(scope.font())
            : scope.names().resolve(option, Literals.FONT_OPTION__FONT, FontDeclaration.class);
    lettering =
        declaration.flatMap(
            found ->
                scope
                    .parts()
                    .art()
                    .font(found, kind)
                    .map(font -> new FontChoice(font, kind, found, option)));
  }

  static boolean takesWidth(Call call) {
    return STYLES.containsKey(call.getFunction());
  }

  Optional<Content> lower(List<Expr> parts) {
    Draft draft = new Draft();
    boolean whole = true;
    for (Expr part : parts) {
      whole &= add(part, true, draft);
    }
    return whole
        ? draft.finish(parts.isEmpty() ? null : parts.get(0).eContainer())
        : Optional.empty();
  }

  Optional<Content> text(String text, EObject place) {
    Draft draft = new Draft();
    return draft.add(new Piece.Text(text), true, place) ? draft.finish(place) : Optional.empty();
  }

  /** A GIF's own delays, for an image in content that was lowered here; else none. */
  List<Expression> delaysOf(Image image) {
    return scope.parts().art().delays(Objects.requireNonNull(images.get(image))).stream()
        .<Expression>map(Expression.Constant::new)
        .toList();
  }

  private boolean add(Expr part, boolean lit, Draft draft) {
    if (!(part instanceof Call call && Evaluator.CONTENT_FUNCTIONS.contains(call.getFunction()))) {
      return scope
          .evaluator()
          .value(part, scope)
          .flatMap(value -> plain(part, value))
          .filter(piece -> draft.add(piece, lit, part))
          .isPresent();
    }
    if (call.getFont() != null) {
      scope
          .reporter()
          .report(
              DiagnosticId.SYNTAX,
              call.getFont(),
              "'" + call.getFunction() + "' takes no font",
              "put the font after the whole content");
      return false;
    }
    if (takesWidth(call)) {
      return field(call).filter(piece -> draft.add(piece, lit, part)).isPresent();
    }
    boolean whole = true;
    for (Expr argument : call.getArguments()) {
      whole &= add(argument, false, draft);
    }
    return whole;
  }

  private Optional<Piece> plain(Expr part, Value value) {
    if (value instanceof Value.Text text) {
      return Optional.of(new Piece.Text(text.text()));
    } else if (value instanceof Value.TextInput input) {
      return Optional.of(new Piece.TextInput(input.index(), 0));
    } else if (value instanceof Value.Picture picture) {
      Optional<Image> image = scope.parts().art().image(picture.declaration(), kind, part);
      image.ifPresent(found -> images.put(found, picture.declaration()));
      return image.map(Piece.Picture::new);
    } else if (value instanceof Value.PictureInput input) {
      return kind == DisplayKind.MATRIX || kind == DisplayKind.LEDS
          ? Optional.of(new Piece.PictureInput(input.index()))
          : scope.refuse(
              DiagnosticId.WRONG_TYPE,
              part,
              "an image input needs dots, and '"
                  + scope.target().name()
                  + "' is made of "
                  + FitCheck.unit(kind)
                  + "s",
              "show it on a matrix or on LEDs");
    }
    return number(part, value, Style.PAD, 0);
  }

  private Optional<Piece> field(Call call) {
    String function = call.getFunction();
    if (call.getArguments().size() != 2) {
      return scope.refuse(
          DiagnosticId.SYNTAX,
          call,
          "'" + function + "' takes a value and a width",
          "write it as " + function + "(x, 2)");
    }
    Expr subject = call.getArguments().get(0);
    Value value = scope.evaluator().value(subject, scope).orElse(null);
    Integer width =
        scope
            .evaluator()
            .fixed(call.getArguments().get(1), scope, 0, WIDEST_FIELD, "the width")
            .orElse(null);
    if (value == null || width == null) {
      return Optional.empty();
    }
    Style style = Objects.requireNonNull(STYLES.get(function));
    if (style == Style.PAD && value instanceof Value.Text text) {
      int length = text.text().codePointCount(0, text.text().length());
      return Optional.of(new Piece.Text(" ".repeat(Math.max(0, width - length)) + text.text()));
    } else if (style == Style.PAD && value instanceof Value.TextInput input) {
      return Optional.of(new Piece.TextInput(input.index(), width));
    } else if (style == Style.HEX) {
      return scope
          .evaluator()
          .whole(subject, scope, 0, Integer.MAX_VALUE, "the value of 'hex'")
          .flatMap(unused -> number(subject, value, style, width));
    } else if (value instanceof Value.Scalar || value instanceof Value.Quantity) {
      return number(subject, value, style, width);
    }
    return scope
        .evaluator()
        .wrongType(
            subject,
            value,
            "the value of '" + function + "'",
            style == Style.PAD ? "a number or a text" : "a number");
  }

  /** A duration or flag input is shown as the number that firmware passes. */
  private Optional<Piece> number(Expr part, Value value, Style style, int width) {
    boolean input =
        part instanceof Reference
            && scope.names().resolve(part, Literals.REFERENCE__VALUE, NamedValue.class).orElse(null)
                instanceof InputDeclaration;
    if (value instanceof Value.Scalar scalar && (input || value instanceof Value.Number)) {
      NumberFormat format = new NumberFormat(style, scalar.decimals(), width);
      return Optional.of(
          scalar.expression() instanceof Expression.Constant constant
              ? new Piece.Text(format.format(constant.value()))
              : new Piece.Number(scalar.expression(), format));
    }
    String remedy = "write the unit in a string, after a comma";
    if (value instanceof Value.Scalar) {
      remedy =
          value instanceof Value.Duration
              ? "divide it by a unit, such as 1 s"
              : "choose what to show with an 'if'";
    }
    return scope.refuse(DiagnosticId.WRONG_TYPE, part, value.noun() + " cannot be shown", remedy);
  }

  /** The pieces so far, and the characters that they can show. */
  private final class Draft {
    private final List<Piece> pieces = new ArrayList<>();
    private final Set<Integer> codePoints = new HashSet<>();
    private @Nullable StringBuilder openText;
    private long characters;

    boolean add(Piece piece, boolean lit, EObject place) {
      long length = piece instanceof Piece.Text text ? text.text().length() : 1;
      if (lettering.isEmpty()
          || characters > MOST_CHARACTERS
          || !scope.parts().budget().takeCharacters(length, place)) {
        return false;
      }
      characters += length;
      if (characters > MOST_CHARACTERS) {
        return tooLarge(place, MOST_CHARACTERS, "characters");
      }
      if (lit && piece instanceof Piece.Text text) {
        openText = (openText == null ? new StringBuilder() : openText).append(text.text());
      } else {
        closeText();
        pieces.add(lit ? piece : new Piece.Blank(piece));
      }
      SortedSet<Integer> shown = charactersOf(piece);
      codePoints.addAll(shown);
      return !scope.reachable()
          || scope.parts().glyphs().check(lettering.get(), shown, piece, lit, place);
    }

    Optional<Content> finish(@Nullable EObject place) {
      closeText();
      return lettering
          .map(found -> new Content(found.font().face(codePoints), pieces))
          .filter(
              content ->
                  place == null
                      || Extent.of(content, scope).mostDots() <= MOST_DOTS
                      || tooLarge(place, MOST_DOTS, "dots"));
    }

    private void closeText() {
      if (openText != null) {
        pieces.add(new Piece.Text(openText.toString()));
        openText = null;
      }
    }

    private SortedSet<Integer> charactersOf(Piece piece) {
      String all = "";
      if (piece instanceof Piece.Text text) {
        all = text.text();
      } else if (piece instanceof Piece.Number number) {
        all = Numerals.characters(number);
      } else if (piece instanceof Piece.TextInput input) {
        all = ((Input.Text) scope.parts().inputs().all().get(input.input())).alphabet();
      }
      return all.codePoints().boxed().collect(Collectors.toCollection(TreeSet::new));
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
}
