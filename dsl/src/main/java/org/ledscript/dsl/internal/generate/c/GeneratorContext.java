package org.ledscript.dsl.internal.generate.c;

import org.ledscript.dsl.internal.generate.common.MappedProgram;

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
}
