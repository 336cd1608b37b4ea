/** Runs the {@code test} blocks of scripts, and shows how they went. */
@NullMarked
package org.ledscript.dsl.ui.internal.testing;

import org.jspecify.annotations.NullMarked;
