/** A design's current, heat, rates, bus load and table sizes, for people and for tools. */
@NullMarked
package org.ledscript.dsl.internal.tools.report;

import org.jspecify.annotations.NullMarked;
