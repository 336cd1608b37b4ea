/** The link to the language server, which runs in Eclipse's own process. */
@NullMarked
package org.ledscript.dsl.ui.internal.client;

import org.jspecify.annotations.NullMarked;
