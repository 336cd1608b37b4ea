/** The test blocks of a script as plain data. */
@NullMarked
package org.ledscript.dsl.internal.lower.tests;

import org.jspecify.annotations.NullMarked;
