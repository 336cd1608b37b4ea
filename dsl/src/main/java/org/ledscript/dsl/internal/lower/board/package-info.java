/** Lowers and checks chains, displays and zones. */
@NullMarked
package org.ledscript.dsl.internal.lower.board;

import org.jspecify.annotations.NullMarked;
