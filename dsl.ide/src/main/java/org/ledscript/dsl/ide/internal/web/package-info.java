/** The live preview, served to a browser on this computer. */
@NullMarked
package org.ledscript.dsl.ide.internal.web;

import org.jspecify.annotations.NullMarked;
