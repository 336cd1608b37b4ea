package org.ledscript.dsl.internal.diagnostics;

/**
 * Moves a fault from an animation's text to the {@code play} whose arguments or target cause it.
 */
public final class PlaySites {
  /** In a {@link SourceMap}, the outermost {@code play} that a statement was expanded for. */
  public static final String PROPERTY = "play";

  private static final String PREFIX = "in what this plays, on line ";

  private PlaySites() {}

  /** A fault that is moved twice goes on naming its first place. */
  public static Diagnostic move(Diagnostic fault, Span play) {
    Span place = fault.span();
    String file = place.file().equals(play.file()) ? "" : " of " + place.file().getFileName();
    String where = fault.message().startsWith(PREFIX) ? "" : PREFIX + place.line() + file + ": ";
    return new Diagnostic(fault.id(), play, where + fault.message(), fault.remedy());
  }
}
