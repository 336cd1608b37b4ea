/** What the readers of fonts and images share. */
@NullMarked
package org.ledscript.dsl.internal.assets;

import org.jspecify.annotations.NullMarked;
