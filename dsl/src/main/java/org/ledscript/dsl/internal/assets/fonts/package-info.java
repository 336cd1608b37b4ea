/** Fonts as plain data: the built-in one, and those read from BDF files. */
@NullMarked
package org.ledscript.dsl.internal.assets.fonts;

import org.jspecify.annotations.NullMarked;
