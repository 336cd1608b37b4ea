/** The debugger, through the Debug Adapter Protocol. */
@NullMarked
package org.ledscript.dsl.ide.internal.debug;

import org.jspecify.annotations.NullMarked;
