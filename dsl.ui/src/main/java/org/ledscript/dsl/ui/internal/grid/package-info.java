/** The Drawing Grid view, a client of {@code ledscript/art}. */
@NullMarked
package org.ledscript.dsl.ui.internal.grid;

import org.jspecify.annotations.NullMarked;
