package org.ledscript.dsl.internal.generate.c;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.program.Expiry;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** All routines of a script, the tracks that they run on, and the clock that drives them. */
final class Routines {
  /**
   * A track below another, by its place among the blocks of one statement.
   *
   * @param interruptible whether its block can be abandoned between two ticks
   */
  private record Offshoot(int parent, int place, boolean interruptible) {}

  private record Shared(Object key, int track) {}

  private final TranslationUnit unit;
  private final Program program;
  private final Map<Offshoot, Integer> tracks = new HashMap<>();
  private final Map<Shared, Routine> shared = new HashMap<>();
  private final boolean timeCanJump;
  private int count;
  private int mostPauses;
  private int longestHold;

  Routines(TranslationUnit unit, Program program, List<Statement> all) {
    this.unit = unit;
    this.program = program;
    timeCanJump =
        Stream.of(
                Statement.Parallel.class,
                Statement.Until.class,
                Statement.During.class,
                Statement.Watch.class)
            .anyMatch(kind -> !program.find(all, kind).isEmpty());
  }

  /** Whether a track's time can change within a call of its routine, and with it the lateness. */
  boolean timeCanJump() {
    return timeCanJump;
  }

  /** The one routine for a key on a track; {@code write} fills it when it is first asked for. */
  Routine shared(Object key, int track, String name, String comment, Consumer<Routine> write) {
    Routine routine = shared.get(new Shared(key, track));
    if (routine == null) {
      routine = define(name, comment, track, write);
      shared.put(new Shared(key, track), routine);
    }
    return routine;
  }

  /** The routine of a block that runs on a track of its own. */
  Routine block(
      String name,
      String comment,
      Routine parent,
      int place,
      boolean interruptible,
      Consumer<Routine> write) {
    Offshoot offshoot =
        new Offshoot(parent.track(), place, interruptible || isInterruptible(parent.track()));
    return define(
        name, comment, tracks.computeIfAbsent(offshoot, unused -> tracks.size() + 1), write);
  }

  /** How far a track may skip ahead. One that can be abandoned on the way must take each step. */
  String lateness(int track) {
    return isInterruptible(track) ? "0" : Expressions.call("lateness_of", track);
  }

  void noteLongSkip() {
    unit.use(Feature.LONG_SKIPS);
  }

  void noteHold(int milliseconds) {
    longestHold = Math.max(longestHold, milliseconds);
  }

  /**
   * @param animations the routine of each, on track 0
   */
  void finish(List<Routine> animations) {
    unit.useIf(animations.size() > 1, Feature.MANY_ANIMATIONS);
    unit.useIf(mostPauses > 0, Feature.PAUSES);
    unit.useIf(
        program.board().chains().stream().anyMatch(chain -> chain.refreshMs() > 0),
        Feature.REFRESH);
    unit.useIf(!program.expiries().isEmpty(), Feature.EXPIRY);
    unit.useIf(unit.uses(Feature.EXPIRY) || unit.uses(Feature.ROTATION), Feature.POLLING);
    int routineCount = count;
    boolean oneTrack =
        tracks.isEmpty() && !unit.uses(Feature.POLLING) && !unit.uses(Feature.REFRESH);
    defineRun(
        animations,
        oneTrack
            ? "lateness(now_ms - p->" + (unit.uses(Feature.SIGNAL_PAUSES) ? "time)" : "due)")
            : lateness(0));
    unit.useIf(!oneTrack && program.needsLockstep(), Feature.LOCKSTEP);
    unit.replace("TICK_MS", unit.uses(Feature.LOCKSTEP) ? "p->tick_ms" : "p->now");
    unit.type("delay", IntType.INT16.holds(0, longestHold) ? IntType.UINT16 : IntType.UINT32);
    unit.type("animation_number", IntType.unsigned(animations.size()));
    unit.constant("MOST_LATENESS", Overdrawing.MOST_LATENESS);
    unit.type("resume_point", IntType.unsigned(mostPauses));
    Members members = unit.members();
    members.add("user", "void *", "");
    members.add("animation", IntType.unsigned(animations.size()), "");
    members.add("resume", IntType.unsigned(mostPauses), "where each routine goes on", routineCount);
    members.add("now", IntType.UINT32, "");
    members.add(
        "asked_at",
        IntType.UINT32,
        "the tick in which each signal last paused",
        program.signals().size());
    unit.constant("SIGNAL_COUNT", program.signals().size());
    unit.type("track_number", IntType.unsigned(tracks.size()));
    unit.include("routines.c");
    if (oneTrack) {
      unit.include("one_track.c");
      members.add("due", IntType.UINT32, "");
      members.add("time", IntType.UINT32, "");
      members.add("running", "bool", "");
      return;
    }
    defineTracks();
  }

  private void defineTracks() {
    unit.include("tracks.c", "lockstep.c");
    Members members = unit.members();

    members.add("next", IntType.UINT32, "the earliest instant that anything waits for");
    members.add("timed", "bool", "there is such an instant");
    members.add("due", IntType.UINT32, "for each track", tracks.size() + 1);
    members.add("state", IntType.UINT8, "for each track", tracks.size() + 1);
    members.add("refresh_due", IntType.UINT32, "for each chain", program.board().chains().size());
    new Lookups(unit, "timing", "size_t chain")
        .add("refresh_period", IntType.UINT32, program.board().chains(), Chain::refreshMs);
    members.add("tick_ms", IntType.UINT32, "");
    members.add("instant", IntType.UINT32, "the earliest that is still to be played");
    members.add("has_instant", "bool", "");
    members.add("holding", "bool", "a signal holds its track");
    members.add("asking", "bool", "firmware is to answer it");
    int expiries = program.expiries().size();
    members.add("renewed", "bool", "for each input that expires", expiries);
    members.add("fresh", "bool", "", expiries);
    members.add("deadline", IntType.UINT32, "", expiries);
    unit.constant("EXPIRY_COUNT", expiries);
    new Lookups(unit, "timing", "size_t input")
        .add("expiry_ms", IntType.UINT32, program.expiries(), Expiry::ms);
  }

  boolean isInterruptible(int track) {
    return tracks.entrySet().stream()
        .anyMatch(entry -> entry.getValue() == track && entry.getKey().interruptible);
  }

  private Routine define(String name, String comment, int track, Consumer<Routine> write) {
    Routine routine = new Routine(this, count++, unit.name(name), track);
    write.accept(routine);
    mostPauses = Math.max(mostPauses, routine.pauses());
    unit.function(
        Definition.Section.SCRIPT, comment, routine.signature(unit.api()), routine.body());
    return routine;
  }

  /** Gives the player's files the call of the animation that was started. */
  private void defineRun(List<Routine> animations, String lateness) {
    if (animations.size() == 1) {
      unit.replace("RUN", animations.get(0).invocation(() -> lateness));
      return;
    }
    Routine run =
        define(
            "run_started",
            "",
            0,
            routine -> {
              Code code = routine.code().line("switch (p->animation) {");
              for (int i = 0; i < animations.size(); i++) {
                code.line("case " + unit.api().animation(i) + ":")
                    .line("    return " + animations.get(i).invocation(routine::late) + ";");
              }
              code.line("}");
            });
    unit.replace("RUN", run.invocation(() -> lateness));
  }
}
