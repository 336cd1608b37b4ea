/** Readers of font files. */
@NullMarked
package org.ledscript.dsl.internal.assets.fonts.formats;

import org.jspecify.annotations.NullMarked;
