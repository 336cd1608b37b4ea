/**
 * Reasons about the paths through animations: what holds on them, and what they do at one instant.
 */
@NullMarked
package org.ledscript.dsl.internal.analysis.flow;

import org.jspecify.annotations.NullMarked;
