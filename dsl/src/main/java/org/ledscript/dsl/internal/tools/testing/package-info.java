/** Runs a script's test blocks on the simulator, and reports on them. */
@NullMarked
package org.ledscript.dsl.internal.tools.testing;

import org.jspecify.annotations.NullMarked;
