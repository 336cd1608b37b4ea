package org.ledscript.dsl.internal.lower.board;

import java.util.List;
import org.ledscript.runtime.internal.model.board.Part;

/**
 * Neighbouring driver ICs of one chain.
 *
 * @param firstChip counted in ICs, where a script counts parts
 * @param parts the part that each IC of the run sits in
 */
public record ChipRun(int chain, int firstChip, int lastChip, List<Part> parts) {}
