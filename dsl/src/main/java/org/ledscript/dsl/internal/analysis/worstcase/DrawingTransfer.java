package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.PixelBounds;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.TargetAreas;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Range;

/** Follows one statement that draws, in one case of what it reads. */
final class DrawingTransfer implements Drawing.DrawingVisitor<StateSet> {
  /** A hardware blink writes both planes of up to eight digits, and the configuration. */
  private static final int BLINK_START_PULSES = 9;

  /** After this many phases a software blink has nothing new to show. */
  private static final int PHASES_FOLLOWED = 6;

  private final AnalysisContext context;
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
    return draw(
        given.states(), stills(List.of(show.content()), show.position(), 1).get(0), show.adds());
  }

  @Override
  public StateSet bar(Drawing.Bar bar) {
    Supplier<List<List<PixelBounds>>> picture =
        () ->
            List.of(
                context.renderer.bar(
                    site,
                    known.range(bar.value()),
                    known.range(bar.low()),
                    known.range(bar.high()),
                    bar.direction()));
    return draw(given.states(), context.pictures(bar, given.ranges(), picture).get(0), false);
  }

  @Override
  public StateSet transition(Drawing.Transition transition) {
    Map<List<PixelBounds>, StateSet> byPicture = new LinkedHashMap<>();
    StateSet after = given.states().none();
    given
        .states()
        .forEach(
            state -> byPicture.computeIfAbsent(state.on(site), unused -> after.none()).add(state));
    byPicture.forEach((old, alike) -> after.addAll(transition(transition, old, alike)));
    return after;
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
  public StateSet scroll(Drawing.Scroll scroll) {
    Supplier<List<List<PixelBounds>>> pictures =
        () ->
            context.renderer.scroll(
                site,
                new Drawing.Scroll(
                    scroll.id(),
                    scroll.target(),
                    known.resolve(scroll.content()),
                    known.resolve(scroll.position()),
                    scroll.direction(),
                    scroll.every()));
    Range every = known.range(scroll.every());
    StateSet now = given.states();
    for (List<PixelBounds> step : context.pictures(statement, given.ranges(), pictures)) {
      now = steps.hold(draw(now, step, false), every, scope);
    }
    return now;
  }

  @Override
  public StateSet frames(Drawing.Frames frames) {
    List<List<PixelBounds>> pictures =
        stills(List.of(frames.content()), frames.position(), frames.delays().size());
    StateSet now = given.states();
    for (int i = 0; i < pictures.size(); i++) {
      now =
          steps.hold(
              draw(now, pictures.get(i), frames.adds()),
              known.range(frames.delays().get(i)),
              scope);
    }
    return now;
  }

  private StateSet transition(
      Drawing.Transition transition, List<PixelBounds> old, StateSet states) {
    List<PixelBounds> fresh =
        stills(List.of(transition.content()), transition.position(), 1).get(0);
    List<List<PixelBounds>> pictures =
        context.pictures(
            statement,
            List.of(old, fresh),
            () -> context.renderer.transition(site, transition.effect(), old, fresh));
    Range every = known.range(transition.every());
    StateSet now = states;
    for (int k = 1; k <= pictures.size(); k++) {
      int dim = Math.min(k, pictures.size() - k);
      now = draw(now, pictures.get(k - 1), false);
      if (transition.effect().dims()) {
        now = steps.set(now, transition.target(), statement, control -> control.withDim(dim));
      }
      now = steps.hold(now, every, scope);
    }
    steps.pay(statement);
    return now;
  }

  @Override
  public StateSet blink(Drawing.Blink blink) {
    List<List<PixelBounds>> both =
        stills(List.of(blink.first(), blink.second()), blink.position(), 1);
    Range duration = known.range(blink.ms());
    StateSet now = draw(given.states(), both.get(0), false);
    if (blink.hardware()) {
      StateSet held =
          steps.hold(steps.pulses(now, blink.target(), BLINK_START_PULSES), duration, scope);
      if (chips.stream()
          .anyMatch(
              chip ->
                  duration.max()
                      > Objects.requireNonNullElse(chip.model().blinkPhaseMs(blink.fast()), 0.0))) {
        draw(held, both.get(1), false).forEach(second -> scope.frames().accept(second.asFrame()));
      }
      return steps.undo(blink.cleanup().orElseThrow(), draw(held, both.get(0), false), blink);
    }
    int phase = blink.phaseMs();
    // Whole cycles beyond the first two bring nothing new.
    int skipped = Math.max(0, duration.min() / (2 * phase) - 1) * 2 * phase;
    StateSet ended = duration.min() <= 0 ? now.none().addAll(now) : now.none();
    for (int k = 0; k < PHASES_FOLLOWED && duration.max() - skipped > k * phase; k++) {
      int leastLeft = duration.min() - skipped - k * phase;
      now =
          steps.hold(
              draw(now, both.get(k % 2), false),
              new Range(Math.max(1, Math.min(phase, leastLeft)), phase),
              scope);
      if (leastLeft <= phase) {
        ended.addAll(draw(now, both.get(0), false));
      }
    }
    return ended;
  }

  /** Each content in turn, at each of its first frames. */
  private List<List<PixelBounds>> stills(List<Content> contents, Position position, int frames) {
    return context.pictures(
        statement,
        given.ranges(),
        () -> {
          List<List<PixelBounds>> all = new ArrayList<>();
          for (Content content : contents) {
            for (int frame = 0; frame < frames; frame++) {
              all.add(
                  context.renderer.still(
                      site, known.resolve(content), known.resolve(position), frame));
            }
          }
          return all;
        });
  }

  private StateSet draw(StateSet states, List<PixelBounds> picture, boolean adds) {
    return states.map(
        state ->
            state.draw(
                adds
                    ? picture.stream()
                        .map(bounds -> state.pixels().get(bounds.area().index()).plus(bounds))
                        .toList()
                    : picture,
                chips,
                statement));
  }
}
