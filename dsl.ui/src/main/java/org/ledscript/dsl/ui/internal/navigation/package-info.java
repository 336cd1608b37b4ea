/** Lists of places to go to: the quick outline, and the references to a name. */
@NullMarked
package org.ledscript.dsl.ui.internal.navigation;

import org.jspecify.annotations.NullMarked;
