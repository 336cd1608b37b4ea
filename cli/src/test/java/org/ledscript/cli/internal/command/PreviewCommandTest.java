package org.ledscript.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ledscript.cli.internal.Cli;

/** Every request goes to the server that the test has started. */
@Timeout(60)
class PreviewCommandTest {
  private static final String SCRIPT =
      """
      chain bus { chips MAX7219 }
      display sign: matrix on bus
      input level: 0 .. 8 = 2 expires 1 s
      animation main on sign { watch { bar stale(level) ? 1 : level in 0 .. 8 } }
      """;

  @TempDir Path folder;
  private final Cli cli = new Cli();
  private Path file;
  private FutureTask<Cli.Result> command;
  private Thread thread;
  private int port;
  private int scriptRevision;

  private void serve(byte[] script, String... options) throws Exception {
    file = Files.write(folder.resolve("a&b.led"), script);
    Object[] args = Stream.concat(Stream.of("preview", file), Stream.of(options)).toArray();
    command = new FutureTask<>(() -> cli.run(args));
    thread = new Thread(command);
    thread.start();
    await(() -> cli.outSoFar().endsWith("\n") || command.isDone());
    assertTrue(cli.outSoFar().matches("http://127\\.0\\.0\\.1:\\d+/\n"), cli::errSoFar);
    port = URI.create(cli.outSoFar().strip()).getPort();
  }

  private void serve() throws Exception {
    serve(SCRIPT.getBytes(UTF_8), "--no-open");
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(10);
    }
  }

  @AfterEach
  void stop() throws Exception {
    if (thread != null) {
      thread.interrupt();
      command.get().expect(130);
    }
  }

  /** The whole response. In the head, {@code |} ends a line, and OWN is the server's host. */
  private String send(String head, String body) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", port)) {
      String request =
          (head + "|Connection: close|Content-Length: " + body.getBytes(UTF_8).length + "||")
              .replace("OWN", "127.0.0.1:PORT")
              .replace("PORT", String.valueOf(port))
              .replace("|", "\r\n");
      socket.getOutputStream().write((request + body).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private int status(String head, String body) throws IOException {
    return Integer.parseInt(send(head, body).split(" ", 3)[1]);
  }

  private String query(String fields) {
    return "{'scriptRevision':%s,'request':{'session':'s',%s}}"
        .formatted(scriptRevision, fields)
        .replace('\'', '"');
  }

  private JsonObject ask(String fields) throws IOException {
    String response =
        send("POST /live HTTP/1.1|Host: OWN|Content-Type: application/json", query(fields));
    assertTrue(response.startsWith("HTTP/1.1 200"), response);
    JsonObject reply = JsonParser.parseString(response.split("\r\n\r\n", 2)[1]).getAsJsonObject();
    if (reply.has("script")) {
      scriptRevision = reply.getAsJsonObject("script").get("revision").getAsInt();
    }
    return reply.getAsJsonObject("view");
  }

  private static String topRow(JsonObject view) {
    JsonObject frame =
        view.getAsJsonObject("now").getAsJsonArray("frames").get(0).getAsJsonObject();
    return frame.getAsJsonArray("rows").get(0).getAsString();
  }

  @Test
  void itServesThePageAndNothingElse() throws Exception {
    serve();
    String page = send("GET / HTTP/1.1|Host: OWN|Sec-Fetch-Site: none", "");
    assertTrue(page.contains("<h1>a&amp;b.led</h1>"), page);
    assertTrue(page.contains("default-src 'none'; script-src 'self';"), page);
    assertTrue(page.contains("frame-ancestors 'none'"), page);
    assertEquals(200, status("GET /live.js HTTP/1.1|Host: localhost:PORT", ""));
    assertEquals(200, status("HEAD / HTTP/1.1|Host: OWN", ""));
    Path other = Files.writeString(folder.resolve("other.led"), SCRIPT.replace("? 1", "? 8"));
    for (String path :
        new String[] {
          "/other.led",
          "/../other.led",
          "/%2e%2e/live.js",
          "/PreviewPage.class",
          other.toUri().getRawPath()
        }) {
      assertEquals(404, status("GET " + path + " HTTP/1.1|Host: OWN", ""), path);
    }
    assertEquals("#.......", topRow(ask("'action':'advance','uri':'" + other.toUri() + "'")));
    stop();
    assertThrows(ConnectException.class, () -> send("GET / HTTP/1.1", ""));
  }

  @Test
  void otherHostsAndOtherSitesAreRefused() throws Exception {
    serve();
    ask("'action':'advance'");
    String save = query("'action':'saveTest'");
    String post = "POST /live HTTP/1.1|Content-Type: application/json|";
    for (String headers :
        new String[] {
          "Accept: */*",
          "Host: other.example:PORT",
          "Host: 127.0.0.1",
          "Host: OWN.other.example",
          "Host: OWN|Host: other.example",
          "Host: OWN|Origin: http://other.example",
          "Host: OWN|Origin: http://127.0.0.1:1",
          "Host: OWN|Origin: null",
          "Host: OWN|Referer: http://OWN.other.example/",
          "Host: OWN|Sec-Fetch-Site: cross-site",
          "Host: OWN|Sec-Fetch-Site: same-site"
        }) {
      assertEquals(403, status("GET / HTTP/1.1|" + headers, ""), headers);
      assertEquals(403, status(post + headers, save), headers);
    }
    assertEquals(403, status("GET http://other.example/ HTTP/1.1|Host: OWN", ""));
    assertEquals(415, status("POST /live HTTP/1.1|Host: OWN|Content-Type: text/plain", save));
    assertEquals(SCRIPT, Files.readString(file));

    String own = "Host: OWN|Origin: http://OWN|Referer: http://OWN/|Sec-Fetch-Site: same-origin";
    assertEquals(200, status(post + own, save));
    assertTrue(Files.readString(file).contains("test \"main at 0"));
  }

  @Test
  void malformedRequestsAreRefused() throws Exception {
    serve();
    for (String body :
        new String[] {"", "[", "{}", "{\"request\":{}}", query("'action':'seek','ms':'x'")}) {
      assertEquals(
          400, status("POST /live HTTP/1.1|Host: OWN|Content-Type: application/json", body), body);
    }
    assertEquals(405, status("GET /live HTTP/1.1|Host: OWN", ""));
    assertEquals(405, status("PUT / HTTP/1.1|Host: OWN", ""));
  }

  @Test
  void itFollowsSavesThroughErrorsAndAMissingFile() throws Exception {
    serve("chain".getBytes(UTF_8), "--no-open");
    assertFalse(ask("'action':'advance'").has("now"));
    Files.writeString(file, SCRIPT);
    assertEquals("#.......", topRow(ask("'action':'advance'")));
    Files.delete(file);
    JsonObject gone = ask("'action':'advance'");
    assertTrue(gone.get("problem").getAsString().startsWith("a&b.led"), gone::toString);
    assertEquals("#.......", topRow(gone));

    Path board = Files.writeString(folder.resolve("board.led"), "const idle = 3");
    Files.writeString(file, "import \"board.led\"\n" + SCRIPT.replace("? 1", "? idle"));
    assertEquals("###.....", topRow(ask("'action':'advance'")));
    Files.writeString(board, "const idle = 4\n");
    JsonObject mended = ask("'action':'advance'");
    assertEquals("####....", topRow(mended));
    assertFalse(mended.has("problem"));
  }

  @Test
  void anInputGoesStaleAsOnTheDevice() throws Exception {
    serve();
    ask("'action':'advance','ms':100");
    JsonObject fresh = ask("'action':'set','name':'level','value':'5'");
    assertEquals("#####...", topRow(fresh));
    assertTrue(fresh.toString().contains("\"expiresMs\":1000,\"stale\":false"), fresh::toString);
    JsonObject stale = ask("'action':'advance','ms':1100");
    assertEquals("#.......", topRow(stale));
    assertTrue(stale.toString().contains("\"stale\":true"));
  }

  @Test
  void aTestIsAddedInTheFilesOwnEncodingAndPasses() throws Exception {
    byte[] before = ("\uFEFF" + SCRIPT.replace("\n", "\r\n") + "// mixed\n").getBytes(UTF_16LE);
    serve(before, "--no-open");
    ask("'action':'advance','ms':100");
    ask("'action':'set','name':'level','value':'5'");
    assertTrue(ask("'action':'saveTest','name':'Grüße'").has("test"));

    byte[] after = Files.readAllBytes(file);
    assertArrayEquals(before, Arrays.copyOf(after, before.length));
    String added = new String(after, before.length, after.length - before.length, UTF_16LE);
    assertTrue(added.startsWith("\r\ntest \"Grüße\" {\r\n"), added);
    assertTrue(added.contains("|#####...|\r\n"), added);
    new Cli().run("test", file).expect(0);
  }

  @Test
  void aFileThatHasChangedGetsNoTest() throws Exception {
    serve();
    for (boolean sameSizeAndTime : new boolean[] {true, false}) {
      ask("'action':'advance'");
      FileTime time = Files.getLastModifiedTime(file);
      String edited = SCRIPT.replace("? 1", sameSizeAndTime ? "? 2" : "?  3");
      Files.setLastModifiedTime(Files.writeString(file, edited), time);
      JsonObject view = ask("'action':'saveTest'");
      assertFalse(view.has("test"));
      assertTrue(view.get("answer").getAsString().contains("has just changed"));
      assertEquals(edited, Files.readString(file));
    }
  }

  @Test
  void whatCannotBeServedIsExplained() throws IOException {
    Path script = Files.writeString(folder.resolve("sign.led"), SCRIPT);
    try (ServerSocket taken = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"))) {
      String err =
          cli.run("preview", script, "--no-open", "--port", taken.getLocalPort()).expect(2).err();
      assertTrue(err.contains("cannot listen on port " + taken.getLocalPort()), err);
      assertTrue(err.contains("give another --port"), err);
    }
    assertTrue(cli.run("preview", script, "--port", 65_536).expect(2).err().contains("65535"));
    assertTrue(cli.run("preview", folder.resolve("no.led")).expect(2).err().contains("no.led"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theBrowserIsGivenTheAddress() throws Exception {
    Path browser =
        Files.writeString(folder.resolve("browser"), "#!/bin/sh\necho $1 >$0.log\nexit 1");
    Files.setPosixFilePermissions(browser, PosixFilePermissions.fromString("rwx------"));
    cli.environment("BROWSER", browser.toString());
    serve(SCRIPT.getBytes(UTF_8));
    await(() -> cli.errSoFar().contains("opened no browser"));
    assertEquals(cli.outSoFar(), Files.readString(folder.resolve("browser.log")));
  }
}
