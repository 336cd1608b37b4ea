package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
import org.ledscript.dsl.internal.lower.animation.ContentPart.Words;
import org.ledscript.dsl.internal.lower.expr.Evaluator;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.NumberFormat;
import org.ledscript.runtime.internal.model.program.NumberFormat.Style;
import org.ledscript.runtime.internal.model.program.Piece;

/** Lowers the content of one statement in its font. A result is empty after an error. */
final class ContentLowering {
  private static final int WIDEST_FIELD = 255;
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

  Optional<Content> lower(List<Expr> exprs) {
    List<ContentPart> parts = new ArrayList<>();
    boolean whole = addAll(exprs, true, parts);
    return assemble(parts, exprs.isEmpty() ? null : exprs.get(0).eContainer())
        .filter(content -> whole);
  }

  Optional<Content> text(String text, EObject place) {
    return assemble(List.of(new Words(text, true, place)), place);
  }

  /** A GIF's own delays, for an image in content that was lowered here; else none. */
  List<Expression> delaysOf(Image image) {
    return scope.parts().art().delays(Objects.requireNonNull(images.get(image))).stream()
        .<Expression>map(Expression.Constant::new)
        .toList();
  }

  private Optional<Content> assemble(List<ContentPart> parts, @Nullable EObject place) {
    return lettering.flatMap(font -> new ContentAssembly(scope, font).of(parts, place));
  }

  private boolean addAll(List<Expr> exprs, boolean lit, List<ContentPart> parts) {
    boolean whole = true;
    for (Expr expr : exprs) {
      whole &= add(expr, lit, parts);
    }
    return whole;
  }

  private boolean add(Expr part, boolean lit, List<ContentPart> parts) {
    if (!(part instanceof Call call && Evaluator.CONTENT_FUNCTIONS.contains(call.getFunction()))) {
      return scope
          .evaluator()
          .value(part, scope)
          .flatMap(
              value ->
                  value instanceof Value.Text text
                      ? Optional.of(new Words(text.text(), lit, part))
                      : plain(part, value).map(piece -> unit(piece, lit, part)))
          .map(parts::add)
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
    return takesWidth(call)
        ? field(call).map(piece -> parts.add(unit(piece, lit, part))).isPresent()
        : addAll(call.getArguments(), false, parts);
  }

  private static ContentPart unit(Piece piece, boolean lit, EObject place) {
    char standIn = piece instanceof Piece.Number ? VisualOrder.NUMBER : VisualOrder.NEUTRAL;
    return new ContentPart.Unit(
        piece,
        piece instanceof Piece.Text text ? VisualOrder.standIn(text.text()) : standIn,
        lit,
        place);
  }

  private Optional<Piece> plain(Expr part, Value value) {
    if (value instanceof Value.TextInput input) {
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
      String shown = VisualOrder.of(new Words(text.text(), true, call));
      int length = shown.codePointCount(0, shown.length());
      return Optional.of(new Piece.Text(" ".repeat(Math.max(0, width - length)) + shown));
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
}
