/** The starter scripts that the command and the editors offer. */
@NullMarked
package org.ledscript.dsl.internal.tools.templates;

import org.jspecify.annotations.NullMarked;
