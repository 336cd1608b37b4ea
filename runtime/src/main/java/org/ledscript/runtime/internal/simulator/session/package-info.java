/** Plays a program on simulated chips, with inputs that are set from text. */
@NullMarked
package org.ledscript.runtime.internal.simulator.session;

import org.jspecify.annotations.NullMarked;
