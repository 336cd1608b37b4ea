/** The colours of LEDs, for pictures and terminals alike. */
@NullMarked
package org.ledscript.cli.internal.output.colour;

import org.jspecify.annotations.NullMarked;
