/** Holds a program against the data sheets: one class for each limit. */
@NullMarked
package org.ledscript.dsl.internal.analysis.datasheet;

import org.jspecify.annotations.NullMarked;
