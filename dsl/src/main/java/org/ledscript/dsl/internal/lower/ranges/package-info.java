/** Proves the ranges of expressions from the conditions that guard them. */
@NullMarked
package org.ledscript.dsl.internal.lower.ranges;

import org.jspecify.annotations.NullMarked;
