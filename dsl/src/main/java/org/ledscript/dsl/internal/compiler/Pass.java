package org.ledscript.dsl.internal.compiler;

import java.util.function.Consumer;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.runtime.internal.model.program.Program;

/** A check on a program that has been lowered without errors. */
@FunctionalInterface
interface Pass {
  void check(Program program, SourceMap sources, Consumer<Diagnostic> sink);
}
