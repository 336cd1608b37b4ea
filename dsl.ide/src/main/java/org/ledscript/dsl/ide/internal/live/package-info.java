/**
 * A script that plays on simulated chips while its user changes inputs, goes back in time or steps.
 */
@NullMarked
package org.ledscript.dsl.ide.internal.live;

import org.jspecify.annotations.NullMarked;
