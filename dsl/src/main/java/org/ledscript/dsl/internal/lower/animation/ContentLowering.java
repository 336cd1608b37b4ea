package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.assets.fonts.DisplayFont;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.FontOption;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.IndexExpr;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.NamedValue;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.animation.ContentPart.Words;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.NumberFormat;
import org.ledscript.runtime.internal.model.program.NumberFormat.Style;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Range;

/** Lowers the content of one statement in its font. A result is empty after an error. */
final class ContentLowering {
  private static final int WIDEST_FIELD = 255;
  private static final int ALL_SEGMENTS = 0xFF;
  private static final int MOST_CHARACTERS = 1_000_000;
  private static final Map<String, Style> STYLES =
      Map.of("pad", Style.PAD, "zeros", Style.ZEROS, "hex", Style.HEX);

  private final AnimationScope scope;
  private final DisplayKind kind;
  private final boolean stacked;
  private final Optional<FontChoice> font;
  private final Map<Image, ImageDeclaration> images = new IdentityHashMap<>();
  private long characters;

  ContentLowering(AnimationScope scope, @Nullable FontOption option, boolean stacked) {
    this.scope = scope;
    this.kind = scope.target().kind();
    this.stacked = stacked;
    Optional<FontDeclaration> declaration =
        option == null
            ? Optional.of(scope.font())
            : scope.names().resolve(option, Literals.FONT_OPTION__FONT, FontDeclaration.class);
    font =
        declaration.flatMap(
            found ->
                scope
                    .lowering()
                    .art()
                    .font(found, kind)
                    .map(glyphs -> new FontChoice(glyphs, kind, found, option)));
  }

  static boolean takesWidth(Call call) {
    return STYLES.containsKey(call.getFunction());
  }

  Optional<Content> lower(List<Expr> exprs) {
    characters = 0;
    List<ContentPart> parts = new ArrayList<>();
    boolean whole = true;
    for (Expr expr : exprs) {
      Value value = scope.evaluator().value(expr, scope).orElse(null);
      whole &= value != null && add(expr, value, true, parts);
    }
    Optional<Content> content = assemble(parts, exprs.isEmpty() ? null : exprs.get(0).eContainer());
    return whole ? content : Optional.empty();
  }

  Optional<Content> text(String text, EObject place) {
    return count(text.length(), place)
        ? assemble(List.of(new Words(text, true, place)), place)
        : Optional.empty();
  }

  /** A GIF's own delays, for an image in content that was lowered here; else none. */
  List<Integer> delaysOf(Image image) {
    ImageDeclaration declaration = images.get(image);
    return declaration == null ? List.of() : scope.lowering().art().delays(declaration);
  }

  private Optional<Content> assemble(List<ContentPart> parts, @Nullable EObject place) {
    return font.flatMap(found -> new ContentAssembly(scope, found).of(parts, stacked, place));
  }

  private boolean add(Expr place, Value value, boolean lit, List<ContentPart> parts) {
    if (value instanceof Value.Part part && part.call().getFunction().equals("blank")) {
      boolean whole = count(1, place);
      for (int i = 0; i < part.arguments().size() && characters <= MOST_CHARACTERS; i++) {
        whole &= add(part.call().getArguments().get(i), part.arguments().get(i), false, parts);
      }
      return whole;
    } else if (value instanceof Value.Choice choice) {
      return choose(choice, place, parts, (option, into) -> add(place, option, lit, into));
    } else if (value instanceof Value.Part part) {
      return addCall(part, part.arguments().get(0), lit, parts);
    } else if (value instanceof Value.Text text) {
      return count(text.text().length(), place) && parts.add(new Words(text.text(), lit, place));
    } else if (value instanceof Value.Frame frame) {
      return addFrame(place, frame, lit, parts);
    }
    return addPiece(plain(place, value), lit, place, parts);
  }

  /** A call on a choice is a choice of calls. */
  private boolean addCall(Value.Part part, Value subject, boolean lit, List<ContentPart> parts) {
    return subject instanceof Value.Choice choice
        ? choose(choice, part.call(), parts, (option, into) -> addCall(part, option, lit, into))
        : addPiece(call(part, subject), lit, part.call(), parts);
  }

  private boolean choose(
      Value.Choice choice,
      Expr place,
      List<ContentPart> parts,
      BiPredicate<Value, List<ContentPart>> lowering) {
    return choose(
        choice.index(),
        choice.options().size(),
        place,
        parts,
        (i, into) -> lowering.test(choice.options().get(i), into));
  }

  /** An option that the index cannot pick stays empty, so that it costs no glyphs. */
  private boolean choose(
      Expression index,
      int size,
      Expr place,
      List<ContentPart> parts,
      BiPredicate<Integer, List<ContentPart>> lowering) {
    Range all = new Range(0, size - 1);
    Range possible = new Range(all.clamp(index.range().min()), all.clamp(index.range().max()));
    if (possible.min() == possible.max()) {
      return lowering.test(possible.min(), parts);
    }
    List<List<ContentPart>> options = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      List<ContentPart> option = new ArrayList<>();
      if (!count(1, place) || (possible.contains(i) && !lowering.test(i, option))) {
        return false;
      }
      options.add(option);
    }
    return parts.add(new ContentPart.Choice(index, options, place));
  }

  private boolean addFrame(Expr place, Value.Frame frame, boolean lit, List<ContentPart> parts) {
    Image image = scope.lowering().art().image(frame.declaration(), kind, place).orElse(null);
    return image != null
        && choose(
            frame.index(),
            image.frames().size(),
            place,
            parts,
            (i, into) -> {
              Image still = new Image(image.name() + "_" + i, List.of(image.frame(i)));
              return addPiece(Optional.of(new Piece.Picture(still)), lit, place, into);
            });
  }

  private boolean addPiece(
      Optional<? extends Piece> piece, boolean lit, Expr place, List<ContentPart> parts) {
    return piece.isPresent()
        && count(piece.get() instanceof Piece.Text text ? text.text().length() : 1, place)
        && parts.add(new ContentPart.Unit(piece.get(), lit, place));
  }

  private boolean count(long length, EObject place) {
    if (characters > MOST_CHARACTERS || !scope.lowering().budget().takeCharacters(length, place)) {
      characters = MOST_CHARACTERS + 1;
      return false;
    }
    characters += length;
    return characters <= MOST_CHARACTERS
        || ContentAssembly.tooLarge(scope, place, MOST_CHARACTERS, "characters");
  }

  private Optional<Piece> plain(Expr place, Value value) {
    if (value instanceof Value.TextInput input) {
      return Optional.of(input.piece(0));
    } else if (value instanceof Value.Picture picture) {
      Optional<Image> image = scope.lowering().art().image(picture.declaration(), kind, place);
      image.ifPresent(found -> images.put(found, picture.declaration()));
      return image.map(Piece.Picture::new);
    } else if (value instanceof Value.PictureInput input) {
      return kind == DisplayKind.MATRIX || kind == DisplayKind.LEDS
          ? Optional.of(input.piece())
          : FitCheck.wrongKind(
              scope, place, "an image input needs dots", "show it on a matrix or on LEDs");
    }
    return number(place, value, Style.PAD, 0);
  }

  private Optional<Piece> call(Value.Part part, Value subject) {
    Call call = part.call();
    Expr place = call.getArguments().get(0);
    return switch (call.getFunction()) {
      case "pad", "zeros", "hex" ->
          scope
              .evaluator()
              .fixed(
                  call.getArguments().get(1),
                  part.arguments().get(1),
                  scope,
                  0,
                  WIDEST_FIELD,
                  "the width")
              .flatMap(width -> field(call.getFunction(), place, subject, width));
      case "steady" -> steady(call, subject);
      case "segments" ->
          kind == DisplayKind.DIGITS
              ? scope
                  .evaluator()
                  .whole(place, subject, scope, 0, ALL_SEGMENTS, "the value of 'segments'")
                  .map(Piece.Segments::new)
              : FitCheck.wrongKind(
                  scope, call, "'segments' needs 7-segment digits", "draw an image or dots");
      default -> throw new IllegalArgumentException("No lowering for " + call.getFunction());
    };
  }

  private Optional<Piece> field(String function, Expr place, Value value, int width) {
    Style style = Objects.requireNonNull(STYLES.get(function));
    if (style == Style.PAD && value instanceof Value.Text text) {
      String shown = stacked ? text.text() : VisualOrder.of(new Words(text.text(), true, place));
      int length = shown.codePointCount(0, shown.length());
      return Optional.of(new Piece.Text(" ".repeat(Math.max(0, width - length)) + shown));
    } else if (style == Style.PAD && value instanceof Value.TextInput input) {
      return Optional.of(input.piece(width));
    } else if (style == Style.HEX) {
      return scope
          .evaluator()
          .whole(place, value, scope, 0, Integer.MAX_VALUE, "the value of 'hex'")
          .flatMap(unused -> number(place, value, style, width));
    } else if (value instanceof Value.Scalar || value instanceof Value.Quantity) {
      return number(place, value, style, width);
    }
    return scope
        .evaluator()
        .wrongType(
            place,
            value,
            "the value of '" + function + "'",
            style == Style.PAD ? "a number or a text" : "a number");
  }

  private Optional<Piece> steady(Call call, Value subject) {
    Expr place = call.getArguments().get(0);
    if (stacked) {
      return scope.refuse(
          DiagnosticId.WRONG_TYPE,
          call,
          "'steady' keeps a width, and stacked characters go down",
          "use 'pad' or 'zeros' to keep their number");
    }
    Optional<Piece> number;
    if (subject instanceof Value.Part inner
        && takesWidth(inner.call())
        && inner.arguments().get(0) instanceof Value.Scalar) {
      number = call(inner, inner.arguments().get(0));
    } else if (subject instanceof Value.Scalar || subject instanceof Value.Quantity) {
      number = number(place, subject, Style.PAD, 0);
    } else {
      number = scope.evaluator().wrongType(place, subject, "the value of 'steady'", "a number");
    }
    return number.flatMap(
        piece ->
            piece instanceof Piece.Number changing
                ? font.map(found -> new Piece.Steady(changing, room(changing, found.font())))
                : Optional.of(piece));
  }

  private int room(Piece.Number number, DisplayFont glyphs) {
    Face face = glyphs.face(Numerals.characters(number).codePoints().boxed().toList());
    return (int) Extent.of(new Content(face, List.of(number), false), scope).width()
        * kind.unitWidth();
  }

  /** A duration or flag input is shown as the number that firmware passes. */
  private Optional<Piece> number(Expr place, Value value, Style style, int width) {
    if (value instanceof Value.Scalar scalar && (value instanceof Value.Number || isInput(place))) {
      NumberFormat format = new NumberFormat(style, scalar.decimals(), width);
      return Optional.of(
          scalar.expression() instanceof Expression.Constant constant
              ? new Piece.Text(format.format(constant.value()))
              : new Piece.Number(scalar.expression(), format));
    }
    String remedy = "pick one of its items, with an index in square brackets";
    if (value instanceof Value.EffectItem) {
      remedy = "put it after 'with'";
    } else if (value instanceof Value.Quantity) {
      remedy = "write the unit in a string, after a comma";
    } else if (value instanceof Value.Scalar) {
      remedy =
          value instanceof Value.Duration
              ? "divide it by a unit, such as 1 s"
              : "choose what to show, as in C ? \"on\" : \"off\"";
    }
    return scope.refuse(DiagnosticId.WRONG_TYPE, place, value.noun() + " cannot be shown", remedy);
  }

  private boolean isInput(Expr place) {
    Expr name = place instanceof IndexExpr item ? item.getList() : place;
    return name instanceof Reference
        && scope.names().resolve(name, Literals.REFERENCE__VALUE, NamedValue.class).orElse(null)
            instanceof InputDeclaration;
  }
}
