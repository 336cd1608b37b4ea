package org.ledscript.cli.internal.command;

import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.ide.internal.debug.DebugAdapter;
import picocli.CommandLine.Command;

/** {@code ledscript dap}. */
@Command(description = "Start the debug adapter on standard input and output.")
final class DapCommand implements Subcommand {
  @Override
  public int run(Io io) {
    // Xtext logs to System.out, which would corrupt the protocol.
    System.setOut(io.err());
    DebugAdapter.serve(io.in(), io.out());
    return ExitCode.OK;
  }
}
