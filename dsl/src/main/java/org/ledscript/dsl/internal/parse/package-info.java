/** Reads scripts into Xtext resources, with string escapes, size limits and places to report at. */
@NullMarked
package org.ledscript.dsl.internal.parse;

import org.jspecify.annotations.NullMarked;
