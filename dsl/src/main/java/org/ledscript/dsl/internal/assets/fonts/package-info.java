/** Fonts as plain data, and the built-in ones. */
@NullMarked
package org.ledscript.dsl.internal.assets.fonts;

import org.jspecify.annotations.NullMarked;
