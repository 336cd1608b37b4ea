/** What all generators share: their input and output, names, comments and indentation. */
@NullMarked
package org.ledscript.dsl.internal.generate.common;

import org.jspecify.annotations.NullMarked;
