/** A compiled script as plain data, with names, units, fonts and layout resolved. */
@NullMarked
package org.ledscript.runtime.internal.model.program;

import org.jspecify.annotations.NullMarked;
