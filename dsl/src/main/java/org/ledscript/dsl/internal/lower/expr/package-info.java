/** What every part of lowering shares: names, constants, units and typed expressions. */
@NullMarked
package org.ledscript.dsl.internal.lower.expr;

import org.jspecify.annotations.NullMarked;
