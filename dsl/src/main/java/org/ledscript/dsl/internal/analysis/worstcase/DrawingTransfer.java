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
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Range;

/** Follows one statement that draws, in one case of what it reads. */
final class DrawingTransfer {
  /** After this many phases a software blink has nothing new to show. */
  private static final int PHASES_FOLLOWED = 6;

  private final AnalysisContext studio;
  private final LeafTransfer actions;
  private final Drawing statement;
  private final CaseSplitter.Case given;
  private final InterpreterScope scope;
  private final KnownValues known;
  private final TargetAreas site;
  private final List<ModelledChip> chips;

  DrawingTransfer(
      AnalysisContext studio,
      LeafTransfer actions,
      Drawing statement,
      CaseSplitter.Case given,
      InterpreterScope scope) {
    this.studio = studio;
    this.actions = actions;
    this.statement = statement;
    this.given = given;
    this.scope = scope;
    known = given.known();
    site = studio.areas.site(statement.target());
    chips = studio.chips.of(statement.target());
  }

  StateSet run() {
    StateSet moments = given.moments();
    if (statement instanceof Drawing.Show show) {
      return draw(moments, stills(List.of(show.content()), show.position(), 1).get(0), show.adds());
    } else if (statement instanceof Drawing.Scroll scroll) {
      return scroll(scroll);
    } else if (statement instanceof Drawing.Frames frames) {
      return frames(frames);
    } else if (statement instanceof Drawing.Blink blink) {
      return blink(blink);
    } else if (statement instanceof Drawing.Bar bar) {
      Supplier<List<List<PixelBounds>>> picture =
          () ->
              List.of(
                  studio.sketcher.bar(
                      site,
                      known.range(bar.value()),
                      known.range(bar.low()),
                      known.range(bar.high()),
                      bar.direction()));
      return draw(moments, studio.pictures(statement, given.ranges(), picture).get(0), false);
    } else if (statement instanceof Drawing.Transition transition) {
      Map<List<PixelBounds>, StateSet> byPicture = new LinkedHashMap<>();
      moments.forEach(
          moment ->
              byPicture.computeIfAbsent(moment.on(site), unused -> moments.none()).add(moment));
      StateSet after = moments.none();
      byPicture.forEach((old, alike) -> after.addAll(transition(transition, old, alike)));
      return after;
    }
    return moments.map(
        moment ->
            moment.draw(
                moment.on(site).stream().map(shade -> shade.inverted().by(statement)).toList(),
                chips,
                statement));
  }

  private StateSet scroll(Drawing.Scroll scroll) {
    Supplier<List<List<PixelBounds>>> steps =
        () ->
            studio.sketcher.scroll(
                site,
                new Drawing.Scroll(
                    scroll.id(),
                    scroll.target(),
                    known.resolve(scroll.content()),
                    known.resolve(scroll.position()),
                    scroll.direction(),
                    scroll.every()));
    Range every = known.range(scroll.every());
    StateSet now = given.moments();
    for (List<PixelBounds> step : studio.pictures(statement, given.ranges(), steps)) {
      now = actions.hold(draw(now, step, false), every, scope);
    }
    return now;
  }

  private StateSet frames(Drawing.Frames frames) {
    List<List<PixelBounds>> steps =
        stills(List.of(frames.content()), frames.position(), frames.delays().size());
    StateSet now = given.moments();
    for (int i = 0; i < steps.size(); i++) {
      now =
          actions.hold(
              draw(now, steps.get(i), frames.adds()), known.range(frames.delays().get(i)), scope);
    }
    return now;
  }

  private StateSet transition(
      Drawing.Transition transition, List<PixelBounds> old, StateSet moments) {
    List<PixelBounds> fresh =
        stills(List.of(transition.content()), transition.position(), 1).get(0);
    List<List<PixelBounds>> steps =
        studio.pictures(
            statement,
            List.of(old, fresh),
            () -> studio.sketcher.changeover(site, transition.effect(), old, fresh));
    Range every = known.range(transition.every());
    StateSet now = moments;
    for (int k = 1; k <= steps.size(); k++) {
      int dim = Math.min(k, steps.size() - k);
      now = draw(now, steps.get(k - 1), false);
      if (transition.effect() instanceof Effect.Fade) {
        now = actions.set(now, statement, control -> control.withDim(dim));
      }
      now = actions.hold(now, every, scope);
    }
    actions.pay(statement);
    return now;
  }

  private StateSet blink(Drawing.Blink blink) {
    List<List<PixelBounds>> both =
        stills(List.of(blink.first(), blink.second()), blink.position(), 1);
    Range duration = known.range(blink.ms());
    StateSet now = draw(given.moments(), both.get(0), false);
    if (blink.hardware()) {
      StateSet held = actions.hold(actions.blinking(blink, true, now), duration, scope);
      if (chips.stream()
          .anyMatch(
              chip ->
                  duration.max()
                      > Objects.requireNonNullElse(chip.model().blinkPhaseMs(blink.fast()), 0.0))) {
        draw(held, both.get(1), false)
            .forEach(
                second ->
                    scope
                        .frames()
                        .accept(
                            second.withPins(Map.of()).send(unsent -> PendingTraffic.after(null))));
      }
      return actions.blinking(blink, false, draw(held, both.get(0), false));
    }
    int phase = blink.phaseMs();
    // Whole cycles beyond the first two bring nothing new.
    int skipped = Math.max(0, duration.min() / (2 * phase) - 1) * 2 * phase;
    StateSet ended = duration.min() <= 0 ? now.none().addAll(now) : now.none();
    for (int k = 0; k < PHASES_FOLLOWED && duration.max() - skipped > k * phase; k++) {
      int leastLeft = duration.min() - skipped - k * phase;
      now =
          actions.hold(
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
    return studio.pictures(
        statement,
        given.ranges(),
        () -> {
          List<List<PixelBounds>> all = new ArrayList<>();
          for (Content content : contents) {
            for (int frame = 0; frame < frames; frame++) {
              all.add(
                  studio.sketcher.still(
                      site, known.resolve(content), known.resolve(position), frame));
            }
          }
          return all;
        });
  }

  private StateSet draw(StateSet moments, List<PixelBounds> picture, boolean adds) {
    return moments.map(
        moment ->
            moment.draw(
                adds
                    ? picture.stream()
                        .map(shade -> moment.shades().get(shade.area().index()).plus(shade))
                        .toList()
                    : picture,
                chips,
                statement));
  }
}
