package org.ledscript.dsl.internal.lower.expr;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.ForStatement;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.IndexExpr;
import org.ledscript.dsl.internal.ast.ListLiteral;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Range;

/** Makes lists and picks their items. A result is empty after an error. */
public final class Lists {
  /** The most items of a list. */
  public static final int MOST_ITEMS = 4096;

  private final Evaluator evaluator;
  private final Reporter reporter;

  /** Until the image files are read, only images that are drawn in the script can be asked for. */
  private Function<ImageDeclaration, Optional<Integer>> frames =
      image -> Optional.of(image.getFrames().size());

  Lists(Evaluator evaluator, Reporter reporter) {
    this.evaluator = evaluator;
    this.reporter = reporter;
  }

  void countFramesWith(Function<ImageDeclaration, Optional<Integer>> counter) {
    frames = counter;
  }

  static boolean hasItems(Value value) {
    return value instanceof Value.Items || value instanceof Value.Picture;
  }

  /** The items of a list, or the frames of an image. */
  public Optional<Value.Items> items(Expr expr, Value value) {
    if (value instanceof Value.Items items) {
      return Optional.of(items);
    } else if (value instanceof Value.Picture picture) {
      return frameCount(expr, picture.declaration())
          .map(
              count ->
                  new Value.Items(
                      count, false, index -> new Value.Frame(picture.declaration(), index)));
    } else if (value instanceof Value.Choice choice
        && choice.possible().stream().allMatch(Value.Picture.class::isInstance)) {
      return framesOfEach(expr, choice);
    }
    String remedy = "name a list, or an image with frames";
    if (expr.eContainer() instanceof ForStatement && value instanceof Value.Number) {
      remedy = "to count, write both ends, as in 1 .. " + reporter.origin(expr).text();
    } else if (TextComparison.isText(value)) {
      remedy = "a text cannot be taken apart; use a list of strings";
    }
    reporter.report(
        DiagnosticId.WRONG_TYPE, expr, "this is " + value.noun() + ", which has no items", remedy);
    return Optional.empty();
  }

  /** An index that is proved to pick one of so many items. */
  Optional<Expression> index(Expr expr, Environment environment, String list, int size) {
    Expression index =
        evaluator
            .whole(expr, environment, Integer.MIN_VALUE, Integer.MAX_VALUE, "an index")
            .orElse(null);
    if (index == null || !environment.reachable()) {
      return Optional.ofNullable(index).map(unused -> Expression.ZERO);
    }
    Range range = index.range();
    if (range.min() >= 0 && range.max() < size) {
      return Optional.of(index);
    }
    boolean constant = range.min() == range.max();
    String remedy =
        "test it in an 'if' with no wait in between, or keep it within the list with "
            + (range.min() < 0 ? "max(…, 0)" : "… % " + size + " or min(…, " + (size - 1) + ")");
    if (constant) {
      remedy = "the first is " + list + "[0], and the last " + list + "[" + (size - 1) + "]";
    } else if (range.min() == 1 && range.max() == size) {
      remedy = "subtract 1";
    }
    reporter.report(
        DiagnosticId.OUT_OF_RANGE,
        expr,
        "'"
            + list
            + "' has "
            + size
            + (size == 1 ? " item" : " items")
            + ", counted from 0, and this index "
            + (constant ? "is " : "can be ")
            + (range.max() < size ? range.min() : range.max()),
        remedy);
    return Optional.empty();
  }

  Optional<Value> item(IndexExpr expr, Environment environment) {
    Value.Items items =
        evaluator
            .value(expr.getList(), environment)
            .flatMap(list -> items(expr.getList(), list))
            .orElse(null);
    if (items == null) {
      evaluator.value(expr.getIndex(), environment);
      return Optional.empty();
    }
    return index(expr.getIndex(), environment, reporter.origin(expr.getList()).text(), items.size())
        .map(items.item())
        .map(environment::narrow);
  }

  Optional<Value> literal(ListLiteral list, Environment constants) {
    List<Expr> exprs = list.getItems();
    if (exprs.size() > MOST_ITEMS) {
      reporter.report(
          DiagnosticId.LIMIT_EXCEEDED,
          exprs.get(MOST_ITEMS),
          String.format(Locale.ROOT, "a list holds at most %,d items", MOST_ITEMS),
          "split it into several");
      return Optional.empty();
    }
    List<Value> items =
        evaluator.values(exprs, constants).filter(all -> areAlike(exprs, all)).orElse(null);
    if (items == null) {
      return Optional.empty();
    } else if (!(items.get(0) instanceof Value.Scalar)) {
      return Optional.of(
          new Value.Items(items.size(), false, index -> Value.Choice.of(index, items)));
    }
    Optional<List<Value.Scalar>> scalars =
        items.get(0) instanceof Value.Flag
            ? Optional.of(items.stream().map(Value.Scalar.class::cast).toList())
            : evaluator.onOneScale(exprs, constants, "an item");
    return scalars.map(
        all -> {
          List<Integer> table = all.stream().map(item -> item.expression().range().min()).toList();
          return new Value.Items(
              table.size(), false, index -> all.get(0).with(Choices.lookup(table, index)));
        });
  }

  private boolean areAlike(List<Expr> exprs, List<Value> items) {
    String first = kind(items.get(0));
    for (int i = 0; i < items.size(); i++) {
      Value item = items.get(i);
      boolean listable =
          item instanceof Value.Scalar
              || item instanceof Value.Text
              || item instanceof Value.Picture
              || item instanceof Value.Frame;
      if (!listable || !kind(item).equals(first)) {
        reporter.report(
            DiagnosticId.WRONG_TYPE,
            exprs.get(i),
            listable
                ? "the first item is " + first + ", and this is " + kind(item)
                : "a list cannot hold " + item.noun(),
            "list numbers, durations, conditions, strings or images, all of one kind");
        return false;
      }
    }
    return true;
  }

  private static String kind(Value value) {
    return value instanceof Value.Number ? "a number" : value.noun();
  }

  private Optional<Integer> frameCount(Expr expr, ImageDeclaration image) {
    Optional<Integer> count = frames.apply(image);
    if (count.isPresent() && count.get() == 0) {
      evaluator.reportImageFilesUnread(expr);
      return Optional.empty();
    }
    return count;
  }

  /** As many frames as all of the images have. */
  private Optional<Value.Items> framesOfEach(Expr expr, Value.Choice images) {
    Function<Expression, Value> frame =
        index ->
            new Value.Choice(
                images.index(),
                images.options().stream()
                    .map(
                        option ->
                            option instanceof Value.Picture picture
                                    && images.possible().contains(option)
                                ? new Value.Frame(picture.declaration(), index)
                                : option)
                    .toList());
    return Choices.map(
            images,
            image -> frameCount(expr, ((Value.Picture) image).declaration()).map(Constant::new))
        .map(count -> new Value.Items(count.range().min(), false, frame));
  }
}
