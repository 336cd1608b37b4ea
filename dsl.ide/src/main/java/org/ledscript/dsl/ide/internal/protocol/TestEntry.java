package org.ledscript.dsl.ide.internal.protocol;

import org.eclipse.lsp4j.Range;

/** A {@code test} block, which is found even while the script has errors. */
public record TestEntry(String name, Range range) {}
