package org.ledscript.runtime.internal.model.program;

/** An input goes stale so long after the tick that followed the last call of its setter. */
public record Expiry(int input, int ms) {}
