package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.internal.ast.AlternateOption;
import org.ledscript.dsl.internal.ast.AtOption;
import org.ledscript.dsl.internal.ast.BlinkStatement;
import org.ledscript.dsl.internal.ast.ContentList;
import org.ledscript.dsl.internal.ast.EffectOption;
import org.ledscript.dsl.internal.ast.Option;
import org.ledscript.dsl.internal.ast.ShowStatement;
import org.ledscript.dsl.internal.ast.StackedOption;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Position.Align;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Target;

/** Proves that nothing but a text input is cut off at the edge of a target. */
final class FitCheck {
  /** One direction of a placement, in units. */
  private record Axis(String word, long size, int room, Align align, Range shift) {
    boolean tooLarge() {
      return size > room;
    }

    boolean fits() {
      return !tooLarge() && excess() == 0;
    }

    /** How far it can stick out before the start, if negative, or past the end. */
    long excess() {
      long start = align.offset((int) (room - size));
      return size == 0
          ? 0
          : start + shift.min() < 0
              ? start + shift.min()
              : Math.max(0, start + shift.max() + size - room);
    }
  }

  private final AnimationScope scope;
  private final Target target;

  FitCheck(AnimationScope scope) {
    this.scope = scope;
    this.target = scope.target();
  }

  /** What a script counts on this kind of display. */
  static String unit(DisplayKind kind) {
    return switch (kind) {
      case MATRIX -> "dot";
      case DIGITS -> "digit";
      case CHARACTERS -> "character";
      case LEDS -> "LED";
    };
  }

  /** Reports something that the target's kind of display cannot do. */
  static <T> Optional<T> wrongKind(
      AnimationScope scope, EObject place, String need, String remedy) {
    Target target = scope.target();
    return scope.refuse(
        DiagnosticId.WRONG_TYPE,
        place,
        need + ", and '" + target.name() + "' is made of " + unit(target.kind()) + "s",
        remedy);
  }

  /** The value of {@code fits(CONTENT)}: a constant, unless inputs decide. */
  Expression fits(Content content) {
    if (isTooLarge(Extent.least(content, scope))) {
      return Expression.ZERO;
    }
    return isTooLarge(Extent.most(content, scope))
        ? scope.decided(new Expression.Fits(target, content))
        : new Expression.Constant(1);
  }

  private boolean isTooLarge(Extent extent) {
    return extent.width() > target.width() || extent.height() > target.height();
  }

  /** The value of {@code width(CONTENT)} or {@code height(CONTENT)}. */
  Expression size(Content content, boolean vertical) {
    int least = (int) Extent.least(content, scope).size(vertical);
    int most = (int) Extent.most(content, scope).size(vertical);
    return least == most
        ? new Expression.Constant(most)
        : scope.narrow(new Expression.Measure(target, content, vertical, new Range(least, most)));
  }

  /** Checks one direction. Content that moves may have any length along its direction. */
  boolean checkAxis(Content content, Position position, boolean vertical, ContentList place) {
    Extent extent = Extent.of(content, scope);
    Axis axis =
        vertical
            ? new Axis(
                "high", extent.height(), target.height(), position.vertical(), position.y().range())
            : new Axis(
                "wide",
                extent.width(),
                target.width(),
                position.horizontal(),
                position.x().range());
    if (axis.fits() || !extent.varies() || content.stacked()) {
      return check(axis, extent.varies(), place);
    }
    // A condition may have tested it.
    long most = Math.min(axis.size, size(content, vertical).range().max());
    if (most > axis.room && fits(content).equals(new Expression.Constant(1))) {
      most = axis.room;
    }
    boolean varies = !vertical || Extent.least(content, scope).height() < extent.height();
    return check(new Axis(axis.word, most, axis.room, axis.align, axis.shift), varies, place);
  }

  boolean checkSprite(Image image, EffectOption place) {
    int height = image.frame(0).height() / target.kind().unitHeight();
    return check(
        new Axis("high", height, target.height(), Align.START, new Range(0, 0)), false, place);
  }

  private boolean check(Axis axis, boolean varies, EObject place) {
    if (!scope.reachable() || axis.fits()) {
      return true;
    }
    boolean wide = axis.word.equals("wide");
    String size = "this " + (varies ? "can be " : "is ") + units(axis.size) + " " + axis.word;
    String name = "'" + target.name() + "'";
    if (axis.tooLarge()) {
      ShowStatement show =
          wide
                  && !isStacked(place)
                  && place.eContainer() instanceof ShowStatement owner
                  && Options.keyword(owner).equals("show")
              ? owner
              : null;
      String remedy =
          varies
              ? "narrow the range, or test it with 'if fits(...)'"
              : wide
                  ? "shorten it, or use a larger target"
                  : "use a smaller font or image, or a larger target";
      if (!wide && isStacked(place)) {
        remedy = "shorten it, use a larger target, or move it with 'scroll ... stacked up'";
      }
      scope
          .reporter()
          .report(
              new Diagnostic(
                  DiagnosticId.DOES_NOT_FIT,
                  scope.reporter().span(place),
                  size + ", and " + name + " is " + units(axis.room) + " " + axis.word,
                  show == null ? remedy : "use 'scroll', " + remedy,
                  show == null ? List.of() : List.of(scrollInstead(show))));
    } else {
      long excess = axis.excess();
      String edge = wide ? (excess < 0 ? "left" : "right") : (excess < 0 ? "top" : "bottom");
      long start = axis.align.offset((int) (axis.room - axis.size));
      scope
          .reporter()
          .report(
              DiagnosticId.DOES_NOT_FIT,
              place,
              size
                  + ", and at "
                  + (wide ? "X" : "Y")
                  + " = "
                  + (excess < 0 ? axis.shift.min() : axis.shift.max())
                  + " it passes the "
                  + edge
                  + " edge of "
                  + name
                  + " by "
                  + units(Math.abs(excess)),
              "keep "
                  + (wide ? "X" : "Y")
                  + " within "
                  + -start
                  + " .. "
                  + (axis.room - axis.size - start)
                  + (place.eContainer() instanceof ShowStatement
                          || place.eContainer() instanceof BlinkStatement
                          || place.eContainer() instanceof AlternateOption
                      ? ", or add 'clip' to cut it off"
                      : ""));
    }
    return false;
  }

  private static boolean isStacked(EObject place) {
    return place.eContainer().eContents().stream().anyMatch(StackedOption.class::isInstance);
  }

  private String units(long count) {
    return count + " " + unit(target.kind()) + (count == 1 ? "" : "s");
  }

  /** Keeps the options that a scroll takes too. */
  private Diagnostic.Fix scrollInstead(ShowStatement show) {
    Reporter reporter = scope.reporter();
    String title = "Change 'show' to 'scroll'";
    List<Option> kept =
        show.getOptions().stream()
            .filter(option -> !(option instanceof EffectOption || option instanceof AtOption))
            .toList();
    if (kept.size() == show.getOptions().size()) {
      int start = NodeModelUtils.getNode(show).getOffset();
      return new Diagnostic.Fix(
          title, reporter.span(show.eResource(), start, start + "show".length()), "scroll");
    }
    String rest =
        Stream.concat(Stream.of(show.getContent()), kept.stream())
            .map(part -> reporter.origin(part).text())
            .collect(Collectors.joining(" "));
    return new Diagnostic.Fix(title, reporter.span(show), "scroll " + rest);
  }
}
