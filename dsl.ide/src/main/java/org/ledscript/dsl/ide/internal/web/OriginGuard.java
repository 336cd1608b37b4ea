package org.ledscript.dsl.ide.internal.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Keeps the pages of other sites out. They can make a browser send a request here, or point a name
 * of their own at 127.0.0.1, but they cannot forge these headers.
 */
final class OriginGuard {
  private static final int DEFAULT_PORT = 80;

  private final Set<String> hosts;

  OriginGuard(int port) {
    hosts =
        port == DEFAULT_PORT
            ? Set.of("127.0.0.1", "localhost", "127.0.0.1:80", "localhost:80")
            : Set.of("127.0.0.1:" + port, "localhost:" + port);
  }

  /** Why the request is refused, if it is. */
  Optional<String> refusal(HttpExchange exchange) {
    Headers headers = exchange.getRequestHeaders();
    String target = exchange.getRequestURI().getRawAuthority();
    if (!headers.containsKey("Host")
        || !all(headers, "Host", hosts::contains)
        || (target != null && !hosts.contains(target.toLowerCase(Locale.ROOT)))) {
      return Optional.of("The request names another host.");
    }
    String origin = "http://" + headers.getFirst("Host").toLowerCase(Locale.ROOT);
    boolean own =
        all(headers, "Origin", origin::equals)
            && all(headers, "Referer", page -> page.startsWith(origin + "/"))
            && all(headers, "Sec-Fetch-Site", Set.of("same-origin", "none")::contains);
    return own ? Optional.empty() : Optional.of("The request comes from another site's page.");
  }

  private static boolean all(Headers headers, String name, Predicate<String> allowed) {
    return headers.getOrDefault(name, List.of()).stream()
        .allMatch(value -> allowed.test(value.toLowerCase(Locale.ROOT)));
  }
}
