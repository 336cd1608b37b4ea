/** The list of chip families, and what needs all of them: parts by name, and the guard. */
@NullMarked
package org.ledscript.runtime.internal.families;

import org.jspecify.annotations.NullMarked;
