/** Changes that the server offers to a script's text: quick fixes and formatting. */
@NullMarked
package org.ledscript.dsl.ide.internal.features.editing;

import org.jspecify.annotations.NullMarked;
