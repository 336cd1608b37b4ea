package org.ledscript.dsl.ide.internal.protocol;

import java.util.List;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/**
 * A live preview at one instant.
 *
 * @param problem what is wrong with the script. The last version without errors plays on, if there
 *     is one
 * @param answer to {@code inspect}, or why an action was refused
 * @param test in answer to {@code saveTest}: the edit of the script that adds it
 * @param setup left out if the client has this revision
 * @param history left out if the client has this revision
 * @param now null if there is nothing to play
 */
public record LiveView(
    @Nullable String problem,
    @Nullable String answer,
    @Nullable TextEdit test,
    long setupRevision,
    @Nullable Setup setup,
    long historyRevision,
    @Nullable History history,
    @Nullable Now now) {
  /** The same view, as the answer to an action that was not done. */
  public LiveView refused(String reason) {
    return new LiveView(problem, reason, null, setupRevision, setup, historyRevision, history, now);
  }

  /** What changes only with the script or the choice of animation. */
  public record Setup(List<String> animations, String animation, List<Panel> displays) {}

  /**
   * @param inputs with their values at this instant
   * @param events the latest, in order of time; after a seek, some lie ahead
   */
  public record History(List<InputControl> inputs, List<Event> events) {}

  /**
   * @param kind input or signal
   * @param label as in {@code alarm = true}, or the signal's name
   */
  public record Event(long ms, String kind, String label) {}

  /**
   * @param horizonMs the latest instant that has been played
   * @param ended whether the animation is over; time goes on all the same
   * @param frames one for each display
   * @param running the statement that each branch is at; none while the script has errors
   * @param stoppedAt the statement that is about to run, after a step
   */
  public record Now(
      long ms,
      long horizonMs,
      boolean ended,
      List<PanelFrame> frames,
      List<Location> running,
      @Nullable Location stoppedAt,
      List<Variable> variables,
      List<ChainLoad> chains,
      List<Freshness> expiring) {}

  /** An input that goes stale so long after it was last set, and is so until it is first set. */
  public record Freshness(String name, int expiresMs, boolean stale) {}

  /** A {@code var}, with its value as a script writes it. */
  public record Variable(String name, String value) {}

  /**
   * @param milliamps the mean that this picture draws; null if the chain states no rset or current
   * @param busPercent of the last second, in which bits were clocked
   */
  public record ChainLoad(String name, @Nullable Double milliamps, double busPercent) {}
}
