/** Proposes what may stand at the cursor. */
@NullMarked
package org.ledscript.dsl.ide.internal.features.completion;

import org.jspecify.annotations.NullMarked;
