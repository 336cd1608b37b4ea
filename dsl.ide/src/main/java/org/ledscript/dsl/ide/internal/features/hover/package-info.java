/** Explains what is under the pointer. */
@NullMarked
package org.ledscript.dsl.ide.internal.features.hover;

import org.jspecify.annotations.NullMarked;
