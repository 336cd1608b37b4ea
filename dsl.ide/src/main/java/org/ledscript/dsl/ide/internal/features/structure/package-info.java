/** What an editor shows of a script's shape: colours, outline, folds and lenses. */
@NullMarked
package org.ledscript.dsl.ide.internal.features.structure;

import org.jspecify.annotations.NullMarked;
