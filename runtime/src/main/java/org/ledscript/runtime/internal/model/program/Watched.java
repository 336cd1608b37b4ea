package org.ledscript.runtime.internal.model.program;

import java.util.SortedSet;

/**
 * What a {@code watch} compares, by index. A list is compared whole.
 *
 * @param expiring the inputs of which it reads whether they are stale
 */
public record Watched(
    SortedSet<Integer> inputs, SortedSet<Integer> expiring, SortedSet<Integer> variables) {}
