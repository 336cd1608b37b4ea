/** Drawing with the mouse: each change to a grid of dots is an edit of the script's text. */
@NullMarked
package org.ledscript.dsl.ide.internal.features.art;

import org.jspecify.annotations.NullMarked;
