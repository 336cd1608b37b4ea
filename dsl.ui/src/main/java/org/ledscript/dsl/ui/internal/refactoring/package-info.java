/** Edits of several files, and the mending of paths when files are renamed or moved. */
@NullMarked
package org.ledscript.dsl.ui.internal.refactoring;

import org.jspecify.annotations.NullMarked;
