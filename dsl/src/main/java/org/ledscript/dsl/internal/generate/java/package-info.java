/** The Java generator. */
@NullMarked
package org.ledscript.dsl.internal.generate.java;

import org.jspecify.annotations.NullMarked;
