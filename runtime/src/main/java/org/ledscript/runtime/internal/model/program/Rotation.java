package org.ledscript.runtime.internal.model.program;

/** A display's picture is turned by 180 degrees in each update at which the condition holds. */
public record Rotation(int display, Expression condition) {}
