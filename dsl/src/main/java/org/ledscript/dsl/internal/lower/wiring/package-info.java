/** Which register bit drives which pixel, for each kind of display and each way to wire it. */
@NullMarked
package org.ledscript.dsl.internal.lower.wiring;

import org.jspecify.annotations.NullMarked;
