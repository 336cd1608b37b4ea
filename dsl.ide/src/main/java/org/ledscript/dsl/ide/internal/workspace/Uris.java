package org.ledscript.dsl.ide.internal.workspace;

import com.google.common.escape.Escaper;
import com.google.common.net.PercentEscaper;
import java.net.URI;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Relates the URIs of the protocol to the paths of the compiler. */
public final class Uris {
  private static final Pattern FILE =
      Pattern.compile("(?is)file:(?://(?:localhost|([^/]*)))?(/.*)");
  private static final Pattern BARE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

  /** Editors differ in what they escape, and Java refuses a bare {@code [} or {@code |}. */
  private static final Escaper ALL_THE_REST = new PercentEscaper("%/:-._~", false);

  private Uris() {}

  /** A document that is no file here, such as a new one, gets a name in the working folder. */
  public static Path toPath(String uri) {
    Matcher file = FILE.matcher(uri);
    if (file.matches()) {
      try {
        String rest = BARE_PERCENT.matcher(file.replaceFirst("$1$2")).replaceAll("%25");
        return Path.of(URI.create("file://" + ALL_THE_REST.escape(rest))).normalize();
      } catch (IllegalArgumentException e) {
        // It names another machine, or holds what no path can.
      }
    }
    return Path.of(uri.replaceAll("\\W", "_") + ".led").toAbsolutePath();
  }
}
