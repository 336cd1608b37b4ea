package org.ledscript.dsl.internal.generate.c;

import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.program.Expression;

/** One C function in the making: a block of statements that can pause and go on. */
final class Routine {
  private final Routines routines;
  private final int index;
  private final String name;
  private final int track;
  private final Code code = new Code();
  private int pauses;
  private boolean relaysHolds;

  Routine(Routines routines, int index, String name, int track) {
    this.routines = routines;
    this.index = index;
    this.name = name;
    this.track = track;
  }

  String name() {
    return name;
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

  Code hold(String milliseconds) {
    return code.line("HOLD(" + ++pauses + ", " + milliseconds + ");");
  }

  Code hold(Expression duration, Expressions expressions) {
    routines.noteHold(duration.range().max());
    return hold(expressions.as("delay", duration));
  }

  /** Runs another routine to its end, on the same track. */
  Code call(Routine callee) {
    if (callee.pauses == 0) {
      return code.line(callee.name + "(p);");
    }
    relaysHolds = true;
    rewind(callee);
    code.open("while ((hold = " + callee.name + "(p)) != ENDED)");
    return hold("hold").close();
  }

  /** Makes a finished routine begin at its start when it is next called. */
  void rewind(Routine other) {
    if (other.pauses > 0) {
      code.line("p->resume[" + other.index + "] = 0;");
    }
  }

  String body() {
    Code body = new Code();
    if (pauses > 0) {
      body.line("resume_point *resume = &p->resume[" + index + "];");
      if (relaysHolds) {
        body.line("delay hold;");
      }
      body.open("switch (*resume)").line("default:").line(code.toString()).close();
    } else if (!code.toString().isEmpty()) {
      body.line(code.toString());
    }
    return body.line("return ENDED;").toString().replaceFirst("(?m)^    default:", "default:");
  }
}
