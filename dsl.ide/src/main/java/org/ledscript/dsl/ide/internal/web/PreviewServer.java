package org.ledscript.dsl.ide.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.html.HtmlEscapers;
import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.preview.PreviewPage;
import org.ledscript.dsl.ide.internal.protocol.LiveRequest;

/** Serves the live page of one script on 127.0.0.1. No request's path is ever a file's. */
public final class PreviewServer implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final int LARGEST_REQUEST = 2 << 20;
  private static final Gson JSON = new Gson();

  private static final List<String> STYLES = List.of("theme", "live", "browser");
  private static final List<String> MODULES =
      List.of(
          "browser client controls display dom dots listing live readings segments stage timeline"
              .split(" "));

  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
              + " img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "Cross-Origin-Opener-Policy",
          "same-origin",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "X-Content-Type-Options",
          "nosniff",
          "Cache-Control",
          "no-store");

  /** What the page posts to /live. */
  private record Query(@Nullable LiveRequest request, int scriptRevision) {}

  private record Response(int status, String type, String body) {
    static Response error(int status, String message) {
      return new Response(status, "text/plain", message + "\n");
    }
  }

  private final Map<String, Response> files = new HashMap<>();
  private final ServedScript script;
  private final HttpServer server;
  private final OriginGuard guard;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /**
   * Begins to listen.
   *
   * @param port 0 for any that is free
   */
  public PreviewServer(Path file, int port) throws IOException {
    script = new ServedScript(file);
    String name = HtmlEscapers.htmlEscaper().escape(String.valueOf(file.getFileName()));
    String page = PreviewPage.resource("live.html").replace("SCRIPT_NAME", name);
    files.put("/", new Response(200, "text/html", page));
    offer(STYLES, ".css", "text/css");
    offer(MODULES, ".js", "text/javascript");
    // Otherwise each body waits some 40 ms for the acknowledgement of its headers.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server = HttpServer.create(new InetSocketAddress(HOST, port), 0);
    guard = new OriginGuard(server.getAddress().getPort());
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  public String address() {
    return "http://" + HOST + ":" + server.getAddress().getPort() + "/";
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdown();
  }

  private void offer(List<String> names, String extension, String type) throws IOException {
    for (String name : names) {
      files.put(
          "/" + name + extension, new Response(200, type, PreviewPage.resource(name + extension)));
    }
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Response response = respond(exchange);
      Headers headers = exchange.getResponseHeaders();
      HEADERS.forEach(headers::set);
      headers.set("Content-Type", response.type + "; charset=utf-8");
      if (exchange.getRequestMethod().equals("HEAD")) {
        exchange.sendResponseHeaders(response.status, -1);
      } else {
        byte[] body = response.body.getBytes(UTF_8);
        exchange.sendResponseHeaders(response.status, body.length);
        exchange.getResponseBody().write(body);
      }
    }
  }

  private Response respond(HttpExchange exchange) throws IOException {
    Optional<String> refusal = guard.refusal(exchange);
    if (refusal.isPresent()) {
      return Response.error(403, refusal.get() + " Enter " + address() + " in the address bar.");
    }
    String path = exchange.getRequestURI().getRawPath();
    Response file = files.get(path);
    if (file == null && !path.equals("/live")) {
      return Response.error(404, "There is only the preview here, at " + address());
    }
    List<String> methods = file == null ? List.of("POST") : List.of("GET", "HEAD");
    if (!methods.contains(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
      return Response.error(405, "Use " + methods.get(0) + ".");
    }
    return file == null ? live(exchange) : file;
  }

  private Response live(HttpExchange exchange) throws IOException {
    // A form cannot send this type, and another site's script must ask first.
    String type = exchange.getRequestHeaders().getFirst("Content-Type");
    if (!Objects.requireNonNullElse(type, "").matches("application/json(;.*)?")) {
      return Response.error(415, "Send application/json.");
    }
    byte[] body = exchange.getRequestBody().readNBytes(LARGEST_REQUEST + 1);
    if (body.length > LARGEST_REQUEST) {
      return Response.error(413, "The request is too large.");
    }
    Query query;
    try {
      query = JSON.fromJson(new String(body, UTF_8), Query.class);
    } catch (JsonParseException malformed) {
      query = null;
    }
    if (query == null
        || query.request == null
        || query.request.session() == null
        || query.request.action() == null) {
      return Response.error(400, "The request is not from the preview's page.");
    }
    try {
      return new Response(
          200, "application/json", JSON.toJson(script.answer(query.request, query.scriptRevision)));
    } catch (RuntimeException e) {
      return Response.error(500, "The preview failed, which is a bug in Ledscript: " + e);
    }
  }
}
