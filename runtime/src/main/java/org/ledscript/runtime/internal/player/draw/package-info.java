/** Turns content and effects into pixels. It knows nothing of chips or time. */
@NullMarked
package org.ledscript.runtime.internal.player.draw;

import org.jspecify.annotations.NullMarked;
