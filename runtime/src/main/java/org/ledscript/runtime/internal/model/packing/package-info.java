/** A program as text that generated Java can carry. */
@NullMarked
package org.ledscript.runtime.internal.model.packing;

import org.jspecify.annotations.NullMarked;
