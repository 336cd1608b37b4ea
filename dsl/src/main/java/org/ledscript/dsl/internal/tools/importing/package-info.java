/** Writes the fonts and images of other formats as Ledscript. */
@NullMarked
package org.ledscript.dsl.internal.tools.importing;

import org.jspecify.annotations.NullMarked;
