/** Controls and labels that several parts of the plug-in show. */
@NullMarked
package org.ledscript.dsl.ui.internal.widgets;

import org.jspecify.annotations.NullMarked;
