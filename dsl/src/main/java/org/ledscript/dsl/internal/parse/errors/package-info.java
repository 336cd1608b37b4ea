/** Says in a user's words why a script does not parse. */
@NullMarked
package org.ledscript.dsl.internal.parse.errors;

import org.jspecify.annotations.NullMarked;
