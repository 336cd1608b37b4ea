package org.ledscript.dsl.internal.generate.c;

import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.dsl.internal.generate.common.MappedProgram;
import org.ledscript.runtime.internal.model.program.Cleanup;
import org.ledscript.runtime.internal.model.program.Target;

/** The parts of the generator that statements are written with. */
record GeneratorContext(
    MappedProgram script,
    TranslationUnit unit,
    Canvases canvases,
    ChipCode chips,
    InputMembers inputs,
    ContentCode contents,
    Routines routines) {
  /** A variable of the statement that is under way on a track. Only one is, so all share it. */
  String scratch(Routine routine, String role, IntType type) {
    return unit.members().variable(routine.track(), "statement_" + role, type, "");
  }

  /** Raw writes and hardware blinks are found before the chips are chosen, and need these. */
  AnyChips anyChips() {
    return (AnyChips) chips;
  }

  /** Ends a passing state of a target's chips. */
  Code undo(Code code, Cleanup cleanup) {
    Target target = cleanup.target();
    return switch (cleanup.kind()) {
      case LAMP_TEST -> code.line(chips.set(target, ChipCode.Setting.LAMP_TEST, "0"));
      case DIMMING -> code.line(chips.set(target, ChipCode.Setting.DIM, "0"));
      case BLINK ->
          canvases
              .aim(code, target)
              .line("paint_view(p, PAINT_STEADY);")
              .line(anyChips().stopBlinking(target));
    };
  }
}
