/** Makes dots of TrueType and OpenType fonts. */
@NullMarked
package org.ledscript.dsl.internal.assets.fonts.truetype;

import org.jspecify.annotations.NullMarked;
