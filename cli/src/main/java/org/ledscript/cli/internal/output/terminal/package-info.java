/** Draws frames as text. */
@NullMarked
package org.ledscript.cli.internal.output.terminal;

import org.jspecify.annotations.NullMarked;
