/** Finds where names are declared and used, across files, and renames them. */
@NullMarked
package org.ledscript.dsl.ide.internal.features.navigation;

import org.jspecify.annotations.NullMarked;
