package org.ledscript.dsl.internal.generate.c;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.program.Program;

/** All routines of a script, the tracks that they run on, and the clock that drives them. */
final class Routines {
  /** A track below another, by its place among the blocks of one statement. */
  private record Offshoot(int parent, int place) {}

  private record Played(int animation, int track) {}

  private final TranslationUnit unit;
  private final Program program;
  private final Map<Offshoot, Integer> tracks = new HashMap<>();
  private final Map<Played, Routine> played = new HashMap<>();
  private int count;
  private int mostPauses;
  private int longestHold;

  Routines(TranslationUnit unit, Program program) {
    this.unit = unit;
    this.program = program;
  }

  /** The routine of an animation on a track; {@code write} fills it when it is first asked for. */
  Routine animation(int index, int track, Consumer<Routine> write) {
    Played key = new Played(index, track);
    Routine routine = played.get(key);
    if (routine == null) {
      routine = define("run_" + program.animations().get(index).name(), track, write);
      played.put(key, routine);
    }
    return routine;
  }

  /** The routine of a block that runs on a track of its own. */
  Routine block(String name, Routine parent, int place, Consumer<Routine> write) {
    return define(
        name,
        tracks.computeIfAbsent(new Offshoot(parent.track(), place), unused -> tracks.size() + 1),
        write);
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
    defineRun(animations);
    unit.type("delay", IntType.INT16.holds(0, longestHold) ? IntType.UINT16 : IntType.UINT32);
    unit.type("resume_point", IntType.unsigned(mostPauses));
    Members members = unit.members();
    members.add("user", "void *", "");
    members.add("animation", unit.api().prefixed("script_animation"), "");
    members.add("resume", IntType.unsigned(mostPauses), "where each routine goes on", count);
    members.add("now", IntType.UINT32, "");
    members.add(
        "asked_at",
        IntType.UINT32,
        "the tick in which each signal last paused",
        program.signals().size());
    unit.constant("SIGNAL_COUNT", program.signals().size());
    unit.type("track_number", IntType.unsigned(tracks.size()));
    unit.include("routines.c");
    if (tracks.isEmpty() && !unit.uses(Feature.POLLING) && !unit.uses(Feature.REFRESH)) {
      unit.include("one_track.c");
      members.add("due", IntType.UINT32, "");
      members.add("time", IntType.UINT32, "");
      members.add("running", "bool", "");
      return;
    }
    unit.include("tracks.c");

    members.add("next", IntType.UINT32, "the earliest instant that anything waits for");
    members.add("timed", "bool", "there is such an instant");
    members.add("due", IntType.UINT32, "for each track", tracks.size() + 1);
    members.add("state", IntType.UINT8, "for each track", tracks.size() + 1);
    members.add("refresh_due", IntType.UINT32, "for each chain", program.board().chains().size());
    new Lookups(unit, "timing", "size_t chain")
        .add("refresh_period", IntType.UINT32, program.board().chains(), Chain::refreshMs);
  }

  private Routine define(String name, int track, Consumer<Routine> write) {
    Routine routine = new Routine(this, count++, unit.name(name), track);
    write.accept(routine);
    mostPauses = Math.max(mostPauses, routine.pauses());
    unit.function(
        Definition.Section.SCRIPT,
        "",
        "static delay " + routine.name() + "(" + unit.api().player() + ")",
        routine.body());
    return routine;
  }

  private void defineRun(List<Routine> animations) {
    Code body = new Code();
    if (animations.size() == 1) {
      body.line("return " + animations.get(0).name() + "(p);");
    } else {
      body.line("switch (p->animation) {");
      for (int i = 0; i < animations.size(); i++) {
        body.line("case " + unit.api().animation(i) + ":")
            .line("    return " + animations.get(i).name() + "(p);");
      }
      body.line("}").line("return ENDED;");
    }
    unit.function(
        Definition.Section.SCRIPT, "", "static delay run(" + unit.api().player() + ")", body);
  }
}
