package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.internal.ast.AtOption;
import org.ledscript.dsl.internal.ast.ContentList;
import org.ledscript.dsl.internal.ast.EffectOption;
import org.ledscript.dsl.internal.ast.Option;
import org.ledscript.dsl.internal.ast.ShowStatement;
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

  /** The value of {@code fits(CONTENT)}: a constant, unless inputs decide. */
  Expression fits(Content content) {
    Extent extent = Extent.of(content, scope);
    boolean wide = extent.width() > target.width();
    if (extent.height() > target.height() || (wide && !extent.varies())) {
      return new Expression.Constant(0);
    }
    return wide || extent.hasTextInput()
        ? scope.decided(new Expression.Fits(target, content))
        : new Expression.Constant(1);
  }

  boolean checkStill(Content content, Position position, ContentList place) {
    Extent extent = Extent.of(content, scope);
    return check(down(extent, position), false, place)
        && check(across(content, extent, position), extent.varies(), place);
  }

  /** A scroll needs room only across its way. */
  boolean checkMoving(Content content, Position position, boolean sideways, ContentList place) {
    Extent extent = Extent.of(content, scope);
    return sideways
        ? check(down(extent, position), false, place)
        : check(across(content, extent, position), extent.varies(), place);
  }

  boolean checkSprite(Image image, EffectOption place) {
    int height = image.frame(0).height() / target.kind().unitHeight();
    return check(
        new Axis("high", height, target.height(), Align.START, new Range(0, 0)), false, place);
  }

  private Axis down(Extent extent, Position position) {
    return new Axis(
        "high", extent.height(), target.height(), position.vertical(), position.y().range());
  }

  private Axis across(Content content, Extent extent, Position position) {
    boolean tested =
        extent.width() > target.width() && fits(content).equals(new Expression.Constant(1));
    return new Axis(
        "wide",
        tested ? target.width() : extent.width(),
        target.width(),
        position.horizontal(),
        position.x().range());
  }

  private boolean check(Axis axis, boolean varies, EObject place) {
    if (!scope.reachable() || (!axis.tooLarge() && axis.excess() == 0)) {
      return true;
    }
    boolean wide = axis.word.equals("wide");
    String size = "this " + (varies ? "can be " : "is ") + units(axis.size) + " " + axis.word;
    String name = "'" + target.name() + "'";
    if (axis.tooLarge()) {
      ShowStatement show =
          wide && place.eContainer() instanceof ShowStatement owner && !owner.isAdds()
              ? owner
              : null;
      String remedy =
          varies
              ? "narrow the range, or test it with 'if fits(...)'"
              : wide
                  ? "shorten it, or use a larger target"
                  : "use a smaller font or image, or a larger target";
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
                  + "; only 'scroll' and effects move things over an edge");
    }
    return false;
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
