/** The hardware of a script as plain data: chains, displays and their wiring. */
@NullMarked
package org.ledscript.runtime.internal.model.board;

import org.jspecify.annotations.NullMarked;
