/** The Display Preview view, a client of {@code ledscript/live}. */
@NullMarked
package org.ledscript.dsl.ui.internal.preview;

import org.jspecify.annotations.NullMarked;
