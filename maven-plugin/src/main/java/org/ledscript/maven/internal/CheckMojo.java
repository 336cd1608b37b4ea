package org.ledscript.maven.internal;

import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.print.Tally;

/** Checks scripts against the language and the data sheets. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends ScriptsMojo {
  /** Fails the build on warnings too. */
  @Parameter(property = "ledscript.denyWarnings", defaultValue = "false")
  boolean denyWarnings;

  @Override
  void run(List<Compilation> scripts) throws MojoFailureException {
    List<Diagnostic> found = diagnostics(scripts);
    log(found);
    Tally tally = Tally.of(found);
    if (tally.fails(denyWarnings)) {
      throw new MojoFailureException(tally.summary(scripts.size()));
    }
    getLog().info(tally.summary(scripts.size()));
  }
}
