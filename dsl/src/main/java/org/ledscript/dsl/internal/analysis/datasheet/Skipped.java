package org.ledscript.dsl.internal.analysis.datasheet;

import org.ledscript.dsl.internal.diagnostics.DiagnosticId;

/**
 * A check that was not made on a chain.
 *
 * @param subject what it would have checked
 * @param needs the properties that the chain lacks for it
 */
public record Skipped(String chain, DiagnosticId id, String subject, String needs) {}
