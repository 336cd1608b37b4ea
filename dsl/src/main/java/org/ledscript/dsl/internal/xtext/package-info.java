/** The compiler behind Xtext's standard interfaces, for builders and tools that know only those. */
@NullMarked
package org.ledscript.dsl.internal.xtext;

import org.jspecify.annotations.NullMarked;
