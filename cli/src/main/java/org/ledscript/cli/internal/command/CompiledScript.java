package org.ledscript.cli.internal.command;

import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.runtime.internal.model.program.Program;

/** A script that has no errors. */
record CompiledScript(Program program, Compilation compilation) {}
