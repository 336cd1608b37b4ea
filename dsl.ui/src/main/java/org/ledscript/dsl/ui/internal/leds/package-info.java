/** Widgets that draw LEDs, and let them be clicked. */
@NullMarked
package org.ledscript.dsl.ui.internal.leds;

import org.jspecify.annotations.NullMarked;
