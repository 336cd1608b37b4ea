package org.ledscript.runtime.internal.player;

import org.ledscript.runtime.internal.model.program.Program;

/** What all statements of one run of an animation act on. */
record RunState(Program program, BoardState board, Signals signals) {}
