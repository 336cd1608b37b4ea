package org.ledscript.dsl.internal.generate.c;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.program.Expression;

/** One C function in the making: a block of statements that can pause and go on. */
final class Routine {
  private final Routines routines;
  private final int index;
  private final String name;
  private final int track;
  private final Code code = new Code();
  private final Set<String> locals = new LinkedHashSet<>();
  private final Set<Routine> shared = new LinkedHashSet<>();
  private int pauses;
  private boolean readsLateness;

  Routine(Routines routines, int index, String name, int track) {
    this.routines = routines;
    this.index = index;
    this.name = name;
    this.track = track;
  }

  int track() {
    return track;
  }

  Code code() {
    return code;
  }

  int pauses() {
    return pauses;
  }

  /** False where each step must be taken, as the block can be abandoned at any. */
  boolean canSkip() {
    return !routines.isInterruptible(track);
  }

  /** The milliseconds, or fewer, by which the routine's time is behind the clock. */
  String late() {
    readsLateness = !routines.timeCanJump();
    return readsLateness ? "late" : routines.lateness(track);
  }

  /** The same, for one that goes on to hold for up to that long. */
  String lateToSkip() {
    routines.noteLongSkip();
    return late();
  }

  /** A variable that does not outlast a pause. */
  String local(String type, String variable) {
    locals.add(type + " " + variable + ";");
    return variable;
  }

  Code hold(String milliseconds) {
    return code.line("HOLD(" + ++pauses + ", " + milliseconds + ");");
  }

  Code hold(Expression duration, Expressions expressions) {
    return hold(delay(duration, expressions));
  }

  /** A duration as C, for a hold. */
  String delay(Expression duration, Expressions expressions) {
    routines.noteHold(duration.range().max());
    return expressions.as("delay", duration);
  }

  /** Writes code under a condition, or as it is if that is empty. */
  Code onlyIf(String condition, Runnable write) {
    if (condition.isEmpty()) {
      write.run();
      return code;
    }
    code.open("if (" + condition + ")");
    write.run();
    return code.close();
  }

  /** Runs another routine to its end, on the same track. */
  Code call(Routine callee) {
    if (callee.pauses == 0) {
      return code.line(callee.invocation(this::late) + ";");
    }
    rewind(callee);
    code.open(
        "while (("
            + local("delay", "hold")
            + " = "
            + callee.invocation(this::late)
            + ") != ENDED)");
    return hold("hold").close();
  }

  /** The same in fewer bytes, for one that many statements call. They give it assignments. */
  Code call(Routine callee, List<String> arguments) {
    shared.add(callee);
    local("delay", "hold");
    readsLateness |= callee.readsLateness;
    return code.line(
        "CALL(" + ++pauses + ", in_" + callee.name + ", " + String.join("; ", arguments) + ");");
  }

  /** Makes a finished routine begin at its start when it is next called. */
  void rewind(Routine other) {
    if (other.pauses > 0) {
      code.line(other.resumePoint() + " = 0;");
      other.shared.forEach(this::rewind);
    }
  }

  /** A call of this routine, once it is finished. */
  String invocation(Supplier<String> lateness) {
    return name + (readsLateness ? "(p, " + lateness.get() + ")" : "(p)");
  }

  String signature(Api api) {
    return "static delay " + name + "(" + api.player() + (readsLateness ? ", delay late)" : ")");
  }

  String body() {
    Code body = new Code();
    locals.forEach(body::line);
    if (pauses > 0) {
      body.line("resume_point *resume = &" + resumePoint() + ";");
      for (Routine callee : shared) {
        body.open("if (" + callee.resumePoint() + " != 0)")
            .line("in_" + callee.name + ":")
            .open("if ((hold = " + callee.invocation(this::late) + ") != ENDED)")
            .line("return hold;")
            .close()
            .line(callee.resumePoint() + " = 0;")
            .close();
      }
      body.open("switch (*resume)").line("default:").line(code.toString()).close();
    } else if (!code.toString().isEmpty()) {
      body.line(code.toString());
    }
    return body.line("return ENDED;").toString().replaceAll("(?m)^    (\\w+:)$", "$1");
  }

  private String resumePoint() {
    return "p->resume[" + index + "]";
  }
}
