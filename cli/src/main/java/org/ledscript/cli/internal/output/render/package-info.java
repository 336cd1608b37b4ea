/** Turns frames into files: PNG, GIF, SVG, HTML, JSON Lines and text. */
@NullMarked
package org.ledscript.cli.internal.output.render;

import org.jspecify.annotations.NullMarked;
