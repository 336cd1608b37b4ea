package org.ledscript.dsl.internal.generate.c;

import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.dsl.internal.generate.common.MappedProgram;
import org.ledscript.runtime.internal.model.program.Cleanup;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Target;

/** The parts of the generator that statements are written with. */
record GeneratorContext(
    MappedProgram script,
    TranslationUnit unit,
    Canvases canvases,
    ChipCode chips,
    InputMembers inputs,
    VariableMembers variables,
    ContentCode contents,
    Routines routines) {
  Program program() {
    return script.program();
  }

  Expressions expressions(VariableScope scope) {
    return new Expressions(this, scope);
  }

  /** A variable of the statement that is under way on a track. Only one is, so all share it. */
  String scratch(Routine routine, String role, Object type, int... dimensions) {
    return unit.members().variable(routine.track(), "statement_" + role, type, "", dimensions);
  }

  /** Raw writes and hardware blinks are found before the chips are chosen, and need these. */
  AnyChips anyChips() {
    return (AnyChips) chips;
  }

  /** Readies a target for drawing. Other tracks draw too, so this follows every pause. */
  Code take(Code code, Target target) {
    return release(canvases.aim(variables.noteDrawing(code), target), target);
  }

  /** Takes a target's chips back from raw writes. */
  Code release(Code code, Target target) {
    return unit.uses(Feature.RAW_WRITES) ? code.line(anyChips().release(target)) : code;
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

  /** The script's words for a statement or an animation, with their place, or nothing. */
  String quote(Object element) {
    return script
        .sources()
        .of(element)
        .map(
            origin ->
                origin.span().file().getFileName()
                    + ":"
                    + origin.span().line()
                    + ": "
                    + origin.text())
        .orElse("");
  }
}
