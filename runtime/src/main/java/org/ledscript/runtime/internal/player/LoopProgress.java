package org.ledscript.runtime.internal.player;

import org.ledscript.runtime.internal.model.program.Statement;

/**
 * How far a {@code repeat} or {@code for} has come: the passes that have begun, and those to come.
 */
public record LoopProgress(Statement loop, long begun, long left) {}
