package org.ledscript.dsl.internal.tools.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.runtime.internal.model.board.Chain;

/**
 * One chain on its worst frame.
 *
 * @param worstFrame the statement that draws that frame, if any lights an LED
 * @param rewriteMs the time of the first update, and of each refresh
 * @param busLoad the largest share of a step that an update takes
 */
record ChainFigures(
    Chain chain,
    @Nullable Double meanMilliamps,
    @Nullable Double peakMilliamps,
    SourceMap.@Nullable Origin worstFrame,
    double rewriteMs,
    double longestUpdateMs,
    double busLoad,
    List<ChipFigures> chips) {}
