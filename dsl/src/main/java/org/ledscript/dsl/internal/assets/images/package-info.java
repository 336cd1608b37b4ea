/** Readers that turn image files into lit and dark dots. */
@NullMarked
package org.ledscript.dsl.internal.assets.images;

import org.jspecify.annotations.NullMarked;
