/** Lowers and checks fonts and images. */
@NullMarked
package org.ledscript.dsl.internal.lower.assets;

import org.jspecify.annotations.NullMarked;
