/** Reading and writing users' files: encodings, line ends, size limits and whole writes. */
@NullMarked
package org.ledscript.dsl.internal.io;

import org.jspecify.annotations.NullMarked;
