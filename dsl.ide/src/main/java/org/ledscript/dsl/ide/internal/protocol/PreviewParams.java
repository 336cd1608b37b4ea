package org.ledscript.dsl.ide.internal.protocol;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to play.
 *
 * @param animation if missing or unknown, {@code main} or else the first
 * @param inputs values by the name of their control, written as for {@code --set}; one that is not
 *     legal is ignored
 */
public record PreviewParams(
    String uri,
    @Nullable String animation,
    @Nullable Map<String, String> inputs,
    @Nullable Integer durationMs) {}
