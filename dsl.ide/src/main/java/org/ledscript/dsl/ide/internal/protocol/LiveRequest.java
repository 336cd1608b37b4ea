package org.ledscript.dsl.ide.internal.protocol;

import org.jspecify.annotations.Nullable;

/**
 * Acts on a live preview, whose clock moves only when it is told to. Each is answered with a {@link
 * LiveView}.
 *
 * @param session any name that the client chooses; the first request under it begins it
 * @param uri of the script; another one starts a new session
 * @param action what to do, with the fields that it names:
 *     <ul>
 *       <li>{@code advance}: plays on for {@code ms}. With 0 it only looks, and notices edits
 *       <li>{@code seek}: goes to the instant {@code ms}, replaying the changes on the way
 *       <li>{@code set}: gives the control {@code name} the {@code value} now, and forgets later
 *           changes
 *       <li>{@code restart}: from 0 with the inputs as they are; of the animation {@code name}, if
 *           given
 *       <li>{@code step}: stops before the next statement of any branch
 *       <li>{@code runToLine}: stops before a statement on {@code line}, from 0, of the file {@code
 *           name}, a URI; if none lies ahead, before the first that was passed
 *       <li>{@code inspect}: says which register bit drives the pixel {@code x}, {@code y} of
 *           {@code display}
 *       <li>{@code saveTest}: gives the changes so far and the present picture as a test, titled
 *           {@code name} if that is given
 *       <li>{@code close}: ends the session
 *     </ul>
 *
 * @param setupRevision that of the last view, or 0
 * @param historyRevision that of the last view, or 0
 */
public record LiveRequest(
    String session,
    String uri,
    String action,
    long ms,
    @Nullable String name,
    @Nullable String value,
    int line,
    int display,
    int x,
    int y,
    long setupRevision,
    long historyRevision) {
  /** The same request, of this script. */
  public LiveRequest about(String script) {
    return new LiveRequest(
        session,
        script,
        action,
        ms,
        name,
        value,
        line,
        display,
        x,
        y,
        setupRevision,
        historyRevision);
  }
}
