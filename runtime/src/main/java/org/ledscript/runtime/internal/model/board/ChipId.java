package org.ledscript.runtime.internal.model.board;

/** One driver IC: its chain, and its place on it counted in ICs from the controller. */
public record ChipId(int chain, int index) {}
