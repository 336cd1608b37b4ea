package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.AbstractRenderer;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.FeedBounds;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.PixelBounds;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.TargetAreas;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Node;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Range;

/** Follows one statement that draws, in one case of what it reads. */
final class DrawingTransfer implements Drawing.DrawingVisitor<StateSet> {
  /** A hardware blink writes both planes of up to eight digits, and the configuration. */
  private static final int BLINK_START_PULSES = 9;

  /** After this many phases a software blink has nothing new to show. */
  private static final int PHASES_FOLLOWED = 6;

  private final AnalysisContext context;
  private final AbstractRenderer renderer;
  private final TransferSteps steps;
  private final Drawing statement;
  private final CaseSplitter.Case given;
  private final InterpreterScope scope;
  private final KnownValues known;
  private final TargetAreas site;
  private final List<ModelledChip> chips;

  DrawingTransfer(
      TransferSteps steps, Drawing statement, CaseSplitter.Case given, InterpreterScope scope) {
    this.context = steps.context;
    this.renderer = context.renderer;
    this.steps = steps;
    this.statement = statement;
    this.given = given;
    this.scope = scope;
    known = given.known();
    site = context.areas.site(statement.target());
    chips = context.chips.of(statement.target());
  }

  @Override
  public StateSet show(Drawing.Show show) {
    List<PixelBounds> picture =
        stills(List.of(show.content()), show.position(), show.inverted(), 1).get(0);
    return draw(given.states(), picture, show.mode());
  }

  @Override
  public StateSet shape(Drawing.Shape shape) {
    List<Range> numbers = shape.numbers().stream().map(known::range).toList();
    return draw(
        given.states(),
        cached(() -> List.of(renderer.shape(site, shape.form(), numbers))).get(0),
        shape.dark() ? Drawing.Mode.ERASE : Drawing.Mode.ADD);
  }

  @Override
  public StateSet bar(Drawing.Bar bar) {
    Range value = known.range(bar.value());
    Range low = known.range(bar.low());
    Range high = known.range(bar.high());
    return draw(
        given.states(),
        cached(() -> List.of(renderer.bar(site, value, low, high, bar.direction()))).get(0));
  }

  @Override
  public StateSet invert(Drawing.Invert invert) {
    return given
        .states()
        .map(
            state ->
                state.draw(
                    state.on(site).stream().map(bounds -> bounds.inverted().by(invert)).toList(),
                    chips,
                    invert));
  }

  @Override
  public StateSet frames(Drawing.Frames frames) {
    List<List<PixelBounds>> pictures =
        stills(
            List.of(frames.content()),
            frames.position(),
            frames.inverted(),
            frames.delays().size());
    StateSet now = given.states();
    for (int i = 0; i < pictures.size(); i++) {
      now =
          steps.hold(
              draw(now, pictures.get(i), frames.mode()),
              known.range(frames.delays().get(i)),
              scope);
    }
    return now;
  }

  @Override
  public StateSet scroll(Drawing.Scroll scroll) {
    Content content = known.resolve(scroll.content());
    Position position = known.resolve(scroll.position());
    List<List<PixelBounds>> pictures =
        cached(
            () ->
                flipped(
                    renderer.scroll(site, content, position, scroll.direction()),
                    scroll.inverted()));
    return travel(given.states(), content, pictures, scroll.every(), scroll.every());
  }

  @Override
  public StateSet pan(Drawing.Pan pan) {
    Content content = known.resolve(pan.content());
    Position position = known.resolve(pan.position());
    List<List<PixelBounds>> pictures =
        cached(() -> flipped(renderer.pan(site, content, position), pan.inverted()));
    return travel(given.states(), content, pictures, pan.hold(), pan.every());
  }

  @Override
  public StateSet feed(Drawing.Feed feed) {
    Content content = known.resolve(feed.content());
    Position position = known.resolve(feed.position());
    Range gap = known.range(feed.gap());
    Range inverted = known.range(feed.inverted());
    FeedBounds bounds = context.feeds(site, feed.direction());
    return byPicture(
        (old, alike) -> {
          List<List<PixelBounds>> pictures =
              context.pictures(
                  feed,
                  List.of(given.ranges(), old),
                  () -> bounds.steps(old, content, position, gap, inverted));
          return travel(alike, content, pictures, feed.every(), feed.every());
        });
  }

  @Override
  public StateSet transition(Drawing.Transition transition) {
    Range choice = known.range(transition.choice());
    StateSet after = given.states().none();
    for (Effect effect : transition.effects().subList(choice.min(), choice.max() + 1)) {
      after.addAll(byPicture((old, alike) -> transition(transition, effect, old, alike)));
    }
    return after;
  }

  private StateSet transition(
      Drawing.Transition transition, Effect effect, List<PixelBounds> old, StateSet states) {
    List<PixelBounds> fresh =
        stills(List.of(transition.content()), transition.position(), transition.inverted(), 1)
            .get(0);
    // The dimming of a fade goes by its steps.
    boolean stepwise = steps.precision != PrecisionLevel.ROUGH || effect.dims();
    List<List<PixelBounds>> pictures =
        context.pictures(
            transition,
            List.of(effect, old, fresh, stepwise),
            () -> renderer.transition(site, effect, old, fresh, stepwise));
    Range every = known.range(transition.every());
    StateSet now = states;
    for (int k = 1; k <= pictures.size(); k++) {
      int dim = Math.min(k, pictures.size() - k);
      now = draw(now, pictures.get(k - 1));
      if (effect.dims()) {
        now = steps.set(now, transition.target(), transition, control -> control.withDim(dim));
      }
      now = steps.hold(now, every, scope);
    }
    steps.pay(transition, effect);
    if (effect instanceof Effect.Roll && PixelBounds.canBeEqual(old, fresh)) {
      // With nothing to move, it takes no time.
      return draw(states, fresh).addAll(pictures.isEmpty() ? List.of() : now);
    }
    return now;
  }

  @Override
  public StateSet blink(Drawing.Blink blink) {
    List<List<PixelBounds>> both =
        stills(List.of(blink.first(), blink.second()), blink.position(), blink.inverted(), 1);
    StateSet now = draw(given.states(), both.get(0));
    if (blink.hardware()) {
      return hardwareBlink(blink, both, now);
    }
    Range every = known.range(blink.every());
    if (blink.forever()) {
      for (int k = 0; k < PHASES_FOLLOWED; k++) {
        now = steps.hold(draw(now, both.get(k % 2)), every, scope);
      }
      return now.none();
    }
    Range duration = known.range(blink.ms());
    long phase = every.min();
    // Whole cycles beyond the first two bring nothing new.
    long skipped = Math.max(0, duration.min() / (2 * phase) - 1) * 2 * phase;
    StateSet ended = duration.min() <= 0 ? now.none().addAll(now) : now.none();
    for (int k = 0; k < PHASES_FOLLOWED && duration.max() - skipped > k * phase; k++) {
      // At a rate that is not known, any phase can be the last, and be cut to any length.
      long leastLeft = phase < every.max() ? 0 : duration.min() - skipped - k * phase;
      Range held = new Range((int) Math.max(1, Math.min(phase, leastLeft)), every.max());
      now = steps.hold(draw(now, both.get(k % 2)), held, scope);
      if (leastLeft <= phase) {
        ended.addAll(draw(now, both.get(0)));
      }
    }
    return ended;
  }

  private StateSet hardwareBlink(
      Drawing.Blink blink, List<List<PixelBounds>> both, StateSet first) {
    Range duration = known.range(blink.ms());
    StateSet begun = steps.pulses(first, blink.target(), BLINK_START_PULSES);
    StateSet held = blink.forever() ? steps.rest(begun, scope) : steps.hold(begun, duration, scope);
    if (blink.forever()
        || chips.stream()
            .map(chip -> chip.model().blinkPhaseMs(blink.fast()))
            .anyMatch(phase -> phase == null || duration.max() > phase)) {
      draw(held, both.get(1)).forEach(second -> scope.frames().accept(second.asFrame()));
    }
    return blink.forever()
        ? held.none()
        : steps.undo(blink.cleanup().orElseThrow(), draw(held, both.get(0)), blink);
  }

  /** Holds each picture in turn. A text that is not buffered can end that after any of them. */
  private StateSet travel(
      StateSet states,
      Content content,
      List<List<PixelBounds>> pictures,
      Expression atEnds,
      Expression between) {
    boolean endsAnywhere = !context.program.unbuffered(content).isEmpty();
    Range outer = known.range(atEnds);
    Range inner = known.range(between);
    StateSet cut = states.none();
    StateSet now = states;
    for (int i = 0; i < pictures.size(); i++) {
      now =
          steps.hold(
              draw(now, pictures.get(i)),
              i == 0 || i == pictures.size() - 1 ? outer : inner,
              scope);
      if (endsAnywhere) {
        cut.addAll(now);
      }
    }
    return cut.addAll(now);
  }

  /** For a statement that works on the present picture. */
  private StateSet byPicture(BiFunction<List<PixelBounds>, StateSet, StateSet> transfer) {
    Map<List<PixelBounds>, StateSet> groups = new LinkedHashMap<>();
    StateSet after = given.states().none();
    given
        .states()
        .forEach(
            state -> groups.computeIfAbsent(state.on(site), unused -> after.none()).add(state));
    groups.forEach((old, alike) -> after.addAll(transfer.apply(old, alike)));
    return after;
  }

  /** Each content in turn, at each of its first frames. */
  private List<List<PixelBounds>> stills(
      List<Content> contents, Position position, Expression inverted, int frames) {
    // Times and effects are no part of the key, so that all their cases share one picture.
    return context.pictures(
        statement,
        Stream.<Node>concat(contents.stream(), Stream.of(position, inverted))
            .map(known::ranges)
            .toList(),
        () -> {
          List<List<PixelBounds>> all = new ArrayList<>();
          for (Content content : contents) {
            for (int frame = 0; frame < frames; frame++) {
              all.add(renderer.still(site, known.resolve(content), known.resolve(position), frame));
            }
          }
          return flipped(all, inverted);
        });
  }

  private List<List<PixelBounds>> flipped(List<List<PixelBounds>> pictures, Expression condition) {
    Range holds = known.range(condition);
    UnaryOperator<PixelBounds> flip =
        part -> holds.contains(0) ? part.join(part.inverted()) : part.inverted();
    return holds.max() == 0
        ? pictures
        : pictures.stream().map(picture -> picture.stream().map(flip).toList()).toList();
  }

  private List<List<PixelBounds>> cached(Supplier<List<List<PixelBounds>>> pictures) {
    return context.pictures(statement, given.ranges(), pictures);
  }

  private StateSet draw(StateSet states, List<PixelBounds> picture) {
    return states.map(state -> state.draw(picture, chips, statement));
  }

  private StateSet draw(StateSet states, List<PixelBounds> picture, Drawing.Mode mode) {
    BinaryOperator<PixelBounds> onto =
        switch (mode) {
          case REPLACE -> (old, part) -> part;
          case ADD -> PixelBounds::plus;
          case ERASE -> PixelBounds::minus;
        };
    return states.map(
        state ->
            state.draw(
                picture.stream()
                    .map(part -> onto.apply(state.pixels().get(part.area().index()), part))
                    .toList(),
                chips,
                statement));
  }
}
