package org.ledscript.dsl.internal.analysis.flow;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.lower.ranges.Conditions;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.dsl.internal.lower.ranges.Terms;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Claim;
import org.ledscript.runtime.internal.model.program.Duration;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Binary;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Node;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * Finds the ways through blocks that take no time. It misses none, though it may find one that no
 * input takes. Each block is looked at once, however often it is played.
 */
final class ZeroTimePaths implements Statement.Visitor<List<ZeroTimePath>> {
  private static final int MOST_WAYS = 16;
  private static final int MOST_PASSES = 64;
  private static final List<ZeroTimePath> ALWAYS = List.of(ZeroTimePath.FREE);

  private final Program program;
  private final Map<List<Statement>, List<ZeroTimePath>> ofBlock = new IdentityHashMap<>();

  /** The chips whose level a fade starts from. No other level bears on time. */
  private final Set<ChipId> faded = new HashSet<>();

  /** What the branches of a {@code parallel} may do to each other's variables during a signal. */
  private final List<ZeroTimePath> interference;

  ZeroTimePaths(Program program, List<Statement> statements) {
    this.program = program;
    List<Statement> parallels =
        statements.stream().filter(Statement.Parallel.class::isInstance).toList();
    interference =
        forgetting(
            program.reachable(parallels).stream()
                .flatMap(
                    statement ->
                        statement instanceof Leaf leaf
                            ? leaf.writes().stream().boxed()
                            : Stream.empty()));
    for (Statement statement : statements) {
      if (statement instanceof Leaf.FadeTo fade) {
        faded.addAll(fade.target().chips());
      }
    }
  }

  boolean canTakeNoTime(List<Statement> block) {
    return !of(block).isEmpty();
  }

  /** Whether the block can take no time twice in a row. Once may only set up a fade. */
  boolean canRecur(List<Statement> block) {
    return !then(of(block), of(block)).isEmpty();
  }

  /** Whether one pass after another can take no time. */
  boolean canSpin(Statement.While loop) {
    List<ZeroTimePath> pass = then(when(loop.condition(), true), of(loop.body()));
    return !then(pass, pass).isEmpty();
  }

  private List<ZeroTimePath> of(List<Statement> block) {
    List<ZeroTimePath> ways = ofBlock.get(block);
    if (ways == null) {
      ways = ALWAYS;
      for (int i = 0; i < block.size() && !ways.isEmpty(); i++) {
        ways = then(ways, block.get(i).accept(this));
      }
      ofBlock.put(block, ways);
    }
    return ways;
  }

  @Override
  public List<ZeroTimePath> branch(Statement.If choice) {
    return choose(choice.condition(), of(choice.then()), of(choice.otherwise()));
  }

  @Override
  public List<ZeroTimePath> until(Statement.Until until) {
    return choose(until.condition(), ALWAYS, of(until.body()));
  }

  @Override
  public List<ZeroTimePath> repeat(Statement.Repeat repeat) {
    List<ZeroTimePath> pass = of(repeat.body());
    List<ZeroTimePath> others = forgetting(pass);
    return choose(
        isOver(repeat.count()), ALWAYS, others == ALWAYS ? pass : anyOf(then(pass, others)));
  }

  @Override
  public List<ZeroTimePath> whileLoop(Statement.While loop) {
    List<ZeroTimePath> end = when(loop.condition(), false);
    List<ZeroTimePath> body = of(loop.body());
    // Only a variable can end it at once, and after one pass: a loop that makes two is refused.
    return forgetting(body) == ALWAYS
        ? end
        : few(
            Stream.concat(
                end.stream(), then(then(when(loop.condition(), true), body), end).stream()));
  }

  @Override
  public List<ZeroTimePath> watch(Statement.Watch watch) {
    return List.of();
  }

  @Override
  public List<ZeroTimePath> during(Statement.During during) {
    return when(isOver(during.ms()), true);
  }

  @Override
  public List<ZeroTimePath> let(Statement.Let let) {
    List<ZeroTimePath> ways = of(let.body());
    for (int i = let.bindings().size() - 1; i >= 0 && ways != ALWAYS; i--) {
      Binding binding = let.bindings().get(i);
      Optional<? extends Node> value =
          binding instanceof Binding.Value || binding instanceof Binding.Copy
              ? Optional.of(binding.operands().get(0))
              : Optional.empty();
      ways = each(ways, way -> way.bind(binding.local(), value));
    }
    return ways;
  }

  @Override
  public List<ZeroTimePath> parallel(Statement.Parallel parallel) {
    // Branches run in the order written, unless a signal holds one back.
    List<ZeroTimePath> between =
        interference != ALWAYS
                && program.find(List.of(parallel), Leaf.Signal.class).stream()
                    .anyMatch(Leaf.Signal::pauses)
            ? interference
            : ALWAYS;
    return parallel.branches().stream()
        .map(
            branch ->
                then(
                    between == ALWAYS ? of(branch) : each(of(branch), ZeroTimePath::withoutLevels),
                    between))
        .reduce(ALWAYS, ZeroTimePaths::then);
  }

  @Override
  public List<ZeroTimePath> play(Statement.Play play) {
    return of(program.animations().get(play.animation()).body());
  }

  @Override
  public List<ZeroTimePath> leaf(Leaf leaf) {
    if (leaf instanceof Leaf.FadeTo fade) {
      return fade(fade);
    } else if (leaf instanceof Leaf.Assign assign) {
      return assignment(assign);
    } else if (leaf instanceof Leaf.Signal signal && signal.pauses()) {
      return interference;
    }
    Optional<Expression> level =
        leaf instanceof Leaf.Brightness brightness
            ? Terms.of(brightness.level())
            : Optional.empty();
    List<ZeroTimePath> ways =
        then(setting(leaf.claims(), level), forgetting(leaf.writes().stream().boxed()));
    Duration duration = leaf.duration();
    if (duration.bound() == Duration.Bound.ENDLESS) {
      return List.of();
    } else if (duration.bound() != Duration.Bound.AT_MOST) {
      for (Duration.Phase phase : duration.phases()) {
        if (phase.steps().range().min() > 0 && phase.holdMs().range().min() > 0) {
          return List.of();
        }
        Expression empty =
            new Binary(Operator.OR, isOver(phase.steps()), isOver(phase.holdMs()), Range.FLAG);
        ways = then(ways, when(empty, true));
      }
    }
    return ways;
  }

  private List<ZeroTimePath> assignment(Leaf.Assign assign) {
    Range values = assign.value().range();
    Optional<Expression> value = Optional.empty();
    if (program.variables().get(assign.variable()) instanceof Input.Scalar single) {
      Range range = single.range();
      Expression clamped = assign.value();
      if (values.min() < range.min()) {
        clamped =
            new Expression.Call(
                Expression.Function.MAX, List.of(clamped, new Constant(range.min())), values);
      }
      if (values.max() > range.max()) {
        clamped =
            new Expression.Call(
                Expression.Function.MIN, List.of(clamped, new Constant(range.max())), values);
      }
      value = Terms.of(clamped);
    }
    return List.of(ZeroTimePath.assigning(Map.of(assign.variable(), value)));
  }

  /** Sets to something unknown every variable that one of the ways sets. */
  private static List<ZeroTimePath> forgetting(List<ZeroTimePath> ways) {
    return forgetting(ways.stream().flatMap(way -> way.assigned().keySet().stream()));
  }

  private static List<ZeroTimePath> forgetting(Stream<Integer> variables) {
    Map<Integer, Optional<Expression>> unknown = new HashMap<>();
    variables.forEach(variable -> unknown.put(variable, Optional.empty()));
    return unknown.isEmpty() ? ALWAYS : List.of(ZeroTimePath.assigning(unknown));
  }

  /** Starts by any of the ways, and may end as another does. */
  private static List<ZeroTimePath> anyOf(List<ZeroTimePath> ways) {
    return ways.stream().map(ZeroTimePath::withoutLevels).reduce(ZeroTimePath::or).stream()
        .toList();
  }

  private static List<ZeroTimePath> fade(Leaf.FadeTo fade) {
    Optional<Expression> goal = Terms.of(fade.level());
    if (goal.isEmpty()) {
      return ALWAYS;
    }
    Map<ChipId, Expression> needs = new HashMap<>();
    Map<ChipId, Optional<Expression>> leaves = new HashMap<>();
    for (ChipId chip : fade.target().chips()) {
      needs.put(chip, goal.get());
      leaves.put(chip, goal);
    }
    return List.of(new ZeroTimePath(Facts.NONE, needs, leaves, Map.of()));
  }

  private List<ZeroTimePath> setting(List<Claim> claims, Optional<Expression> level) {
    Map<ChipId, Optional<Expression>> leaves = new HashMap<>();
    claims.stream()
        .filter(
            claim -> claim.kind() == Claim.Kind.BRIGHTNESS || claim.kind() == Claim.Kind.REGISTER)
        .flatMap(claim -> claim.chips().stream())
        .filter(faded::contains)
        .forEach(chip -> leaves.put(chip, level));
    return leaves.isEmpty()
        ? ALWAYS
        : List.of(new ZeroTimePath(Facts.NONE, Map.of(), leaves, Map.of()));
  }

  /**
   * Every pass must take no time. Of a long loop, some passes that are sure to run stand for all.
   */
  @Override
  public List<ZeroTimePath> forLoop(Statement.For loop) {
    List<ZeroTimePath> body = of(loop.body());
    if (body.isEmpty() || body == ALWAYS) {
      return body;
    }
    Range from = loop.from().range();
    Range to = loop.to().range();
    int step = from.max() <= to.min() ? 1 : -1;
    long first = step > 0 ? from.max() : from.min();
    long count = ((step > 0 ? to.min() : to.max()) - first) * step + 1;
    boolean all = from.min() == from.max() && to.min() == to.max() && count <= MOST_PASSES;
    List<ZeroTimePath> others = forgetting(body);
    List<ZeroTimePath> pass = all ? body : then(each(body, ZeroTimePath::withoutLevels), others);
    List<ZeroTimePath> ways =
        all ? ALWAYS : each(pass, way -> way.bind(loop.counter(), Optional.empty()));
    if (!all && others != ALWAYS) {
      ways = anyOf(ways);
    }
    for (long i = 0; i < Math.min(count, MOST_PASSES) && !ways.isEmpty(); i++) {
      long index = count <= MOST_PASSES || i < MOST_PASSES / 2 ? i : count - MOST_PASSES + i;
      Optional<Expression> value = Optional.of(new Constant((int) (first + index * step)));
      ways = then(ways, each(pass, way -> way.bind(loop.counter(), value)));
    }
    return ways;
  }

  private static Expression isOver(Expression amount) {
    return new Binary(Operator.LESS_OR_EQUAL, amount, new Expression.Constant(0), Range.FLAG);
  }

  private static List<ZeroTimePath> when(Expression condition, boolean truth) {
    return Conditions.cases(Facts.NONE, condition, truth).stream().map(ZeroTimePath::when).toList();
  }

  private static List<ZeroTimePath> choose(
      Expression condition, List<ZeroTimePath> yes, List<ZeroTimePath> no) {
    if (yes.equals(no)) {
      return yes;
    }
    return few(
        Stream.concat(
            then(when(condition, true), yes).stream(), then(when(condition, false), no).stream()));
  }

  private static List<ZeroTimePath> then(List<ZeroTimePath> first, List<ZeroTimePath> second) {
    if (first == ALWAYS || second == ALWAYS) {
      return first == ALWAYS ? second : first;
    }
    return few(first.stream().flatMap(way -> second.stream().map(way::then)));
  }

  private static List<ZeroTimePath> each(
      List<ZeroTimePath> ways, UnaryOperator<ZeroTimePath> change) {
    return few(ways.stream().map(change));
  }

  private static List<ZeroTimePath> few(Stream<ZeroTimePath> ways) {
    List<ZeroTimePath> open = ways.filter(way -> way.facts().possible()).distinct().toList();
    return open.size() <= MOST_WAYS
        ? open
        : List.of(open.stream().reduce(ZeroTimePath::or).orElseThrow());
  }
}
