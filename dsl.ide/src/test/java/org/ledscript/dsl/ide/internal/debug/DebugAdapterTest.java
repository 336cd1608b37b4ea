package org.ledscript.dsl.ide.internal.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Speaks the protocol's JSON itself, so that the order of messages is seen as an editor sees it.
 */
@Timeout(60)
class DebugAdapterTest {
  private static final String SCRIPT =
      """
      chain bus { chips 2 * MAX7219 }
      display one: digits on bus[0]
      display two: digits on bus[1]
      input n: 0 .. 9 = 1
      var sum: 0 .. 99
      animation page(value) {
          show value
          wait 10 min
      }
      animation main on one {
          play page(n + 1)
          set sum = n * 2

          parallel {
              for i in 7 .. 8 {
                  wait 2 ms
              }
              on two {
                  wait 3 ms
                  signal done
              }
          }
      }
      animation idle on one { wait until n == 5 }
      """;

  @TempDir Path folder;
  private Path file;
  private OutputStream out;
  private InputStream in;
  private Thread server;
  private int sequence;
  private final List<JsonObject> events = new ArrayList<>();

  @BeforeEach
  void connect() throws IOException {
    file = Files.writeString(folder.resolve("sign.led"), SCRIPT);
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    out = Channels.newOutputStream(up.sink());
    in = Channels.newInputStream(down.source());
    server =
        new Thread(
            () ->
                DebugAdapter.serve(
                    Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink())));
    server.start();
    ask("initialize", Map.of("adapterID", "ledscript"));
    event("initialized");
  }

  @AfterEach
  void disconnect() throws IOException, InterruptedException {
    ask("disconnect", Map.of());
    server.join();
  }

  private JsonObject read() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      header.append((char) in.read());
    }
    byte[] body = in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
    return JsonParser.parseString(new String(body, StandardCharsets.UTF_8)).getAsJsonObject();
  }

  private JsonObject response(String command, Map<String, ?> arguments) throws IOException {
    byte[] body =
        new Gson()
            .toJson(
                Map.of(
                    "seq",
                    ++sequence,
                    "type",
                    "request",
                    "command",
                    command,
                    "arguments",
                    arguments))
            .getBytes(StandardCharsets.UTF_8);
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
    out.write(body);
    for (JsonObject message = read(); ; message = read()) {
      if (message.has("request_seq")) {
        return message;
      }
      events.add(message);
    }
  }

  private JsonObject ask(String command, Map<String, ?> arguments) throws IOException {
    JsonObject response = response(command, arguments);
    assertTrue(response.get("success").getAsBoolean(), response::toString);
    return response.getAsJsonObject("body");
  }

  /** The next of this name that comes after the last response. */
  private JsonObject event(String name) throws IOException {
    while (true) {
      JsonObject message = read();
      events.add(message);
      if (message.get("event").getAsString().equals(name)) {
        return message.getAsJsonObject("body");
      }
    }
  }

  private static List<String> each(JsonObject body, String list, String... fields) {
    return body.getAsJsonArray(list).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            item ->
                Stream.of(fields)
                    .map(field -> item.get(field).getAsString())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private List<String> stack(int thread) throws IOException {
    return each(ask("stackTrace", Map.of("threadId", thread)), "stackFrames", "name", "line");
  }

  private List<String> step(String command, int thread) throws IOException {
    ask(command, Map.of("threadId", thread));
    return stack(event("stopped").get("threadId").getAsInt());
  }

  private int scope(int thread, int index) throws IOException {
    String frame = each(ask("stackTrace", Map.of("threadId", thread)), "stackFrames", "id").get(0);
    return Integer.parseInt(
        each(
                ask("scopes", Map.of("frameId", Integer.parseInt(frame))),
                "scopes",
                "variablesReference")
            .get(index));
  }

  private List<String> variables(int reference) throws IOException {
    return each(
        ask("variables", Map.of("variablesReference", reference)), "variables", "name", "value");
  }

  private void stopOnEntry() throws IOException {
    ask("launch", Map.of("program", file.toString(), "stopOnEntry", true, "preview", true));
    ask("configurationDone", Map.of());
    assertEquals("entry", event("stopped").get("reason").getAsString());
  }

  @Test
  void stepsIntoAPlayAndOut() throws IOException {
    stopOnEntry();
    assertEquals(List.of("main 11"), stack(1));
    assertEquals(List.of("page 7", "main 11"), step("stepIn", 1));
    assertEquals(List.of("value 2", "(time) 0 ms"), variables(scope(1, 0)));
    assertEquals(List.of("page 8", "main 11"), step("next", 1));
    JsonObject chips = ask("variables", Map.of("variablesReference", scope(1, 3)));
    // A 2 is segments a, b, d, e and g.
    assertTrue(
        variables(Integer.parseInt(each(chips, "variables", "variablesReference").get(0)))
            .contains("digit0 0x6D"));
    assertTrue(
        events.stream()
            .anyMatch(event -> event.get("event").getAsString().equals("ledscript/view")));
    String led =
        ask("ledscript/inspect", Map.of("action", "inspect", "display", 1, "x", 0, "y", 0))
            .get("answer")
            .getAsString();
    assertTrue(led.startsWith("bus[1]"), led);
    assertFalse(
        response("ledscript/inspect", Map.of("action", "restart")).get("success").getAsBoolean());
    assertEquals(List.of("main 12"), step("stepOut", 1));
    assertEquals(List.of("(time) 600000 ms"), variables(scope(1, 0)));
  }

  @Test
  void anInputThatIsSetAtAStopIsReadByTheNextStatement() throws IOException {
    stopOnEntry();
    assertEquals(List.of("main 12"), step("next", 1));
    assertEquals(
        "4",
        ask("setVariable", Map.of("variablesReference", scope(1, 2), "name", "n", "value", "4"))
            .get("value")
            .getAsString());
    assertEquals(
        "'n' takes 0 to 9, not '12'",
        response("evaluate", Map.of("expression", "n = 12")).get("message").getAsString());
    step("next", 1);
    assertEquals(List.of("sum 8"), variables(scope(1, 1)));
    assertFalse(
        response(
                "setVariable",
                Map.of("variablesReference", scope(1, 1), "name", "sum", "value", "1"))
            .get("success")
            .getAsBoolean());
  }

  @Test
  void eachBranchIsAThread() throws IOException {
    stopOnEntry();
    step("next", 1);
    JsonObject set =
        ask(
            "setBreakpoints",
            Map.of(
                "source",
                Map.of("path", file.toString()),
                "breakpoints",
                List.of(Map.of("line", 13), Map.of("line", 16), Map.of("line", 30))));
    assertEquals(
        List.of("true 14", "true 16", "false 30"), each(set, "breakpoints", "verified", "line"));
    assertEquals(List.of("main 14"), step("continue", 1));
    assertEquals(List.of("main 16"), step("continue", 1));
    assertEquals(
        List.of("1 main", "2 branch 1", "3 branch 2"),
        each(ask("threads", Map.of()), "threads", "id", "name"));
    assertEquals(List.of("main 19"), stack(3));
    assertEquals(List.of("main 16"), step("next", 2));
    assertEquals(List.of("i 8", "(time) 600002 ms"), variables(scope(2, 0)));
    assertEquals(List.of("main 20"), step("next", 3));
    ask("continue", Map.of("threadId", 1));
    assertEquals("600003 ms: signal done\n", event("output").get("output").getAsString());
    event("terminated");
  }

  @Test
  void aScriptThatWaitsCanBePausedAndGivenWhatItWaitsFor() throws IOException {
    ask("configurationDone", Map.of());
    ask("launch", Map.of("program", file.toString(), "animation", "idle", "stopOnEntry", true));
    event("stopped");
    ask("next", Map.of("threadId", 1));
    assertEquals(List.of("idle 24"), step("pause", 1));
    ask("evaluate", Map.of("expression", "n = 5"));
    ask("continue", Map.of("threadId", 1));
    event("terminated");
  }

  @Test
  void localsReadAsTheScriptWritesThem() throws IOException {
    Files.writeString(
        file,
        """
        chain bus { chips 8 * MAX7219 }
        display sign: matrix on bus
        image sun { |#.#| }
        image moon { |.#.| }
        input volts: 0.00 .. 30.00 = 21.56
        input night: flag = true
        input word: text 2 = "ok"
        animation page(icon, value, unit, dim) {
            let pause = dim ? 250 ms : 1 s
            wait pause
            let said = word
            for step in [0.5, 1.5] {
                show icon, value, unit, said
                wait pause
            }
        }
        animation main on sign {
            play page(night ? moon : sun, volts, "V", night)
        }
        """);
    stopOnEntry();
    step("stepIn", 1);
    step("next", 1);
    assertEquals(List.of("page 11", "main 18"), step("next", 1));
    assertTrue(variables(scope(1, 0)).contains("pause 250 ms"));
    step("next", 1);
    step("next", 1);
    assertEquals(
        List.of(
            "dim true",
            "icon moon",
            "pause 250 ms",
            "said \"ok\"",
            "step 0.5",
            "unit \"V\"",
            "value 21.56",
            "(time) 250 ms"),
        variables(scope(1, 0)));
  }

  @Test
  void listsFoldAndAnInputThatExpiresSaysWhetherItHas() throws IOException {
    Files.writeString(
        file,
        """
        chain bus { chips MAX7219 }
        display one: digits on bus
        input band[2]: 0 .. 9
        input heat: 0 .. 99 expires 1 s
        animation main on one {
            wait 2 s
            if not stale(heat) { show band[0], band[1], heat }
        }
        """);
    stopOnEntry();
    ask("evaluate", Map.of("expression", "set heat = 40"));
    assertFalse(
        response("evaluate", Map.of("expression", "heat = 9", "context", "watch"))
            .get("success")
            .getAsBoolean());
    String band =
        each(
                ask("variables", Map.of("variablesReference", scope(1, 2))),
                "variables",
                "variablesReference")
            .get(0);
    ask(
        "setVariable",
        Map.of("variablesReference", Integer.parseInt(band), "name", "band[1]", "value", "7"));
    assertEquals(List.of("band[0] 0", "band[1] 7"), variables(Integer.parseInt(band)));
    assertEquals(List.of("band [0, 7]", "heat 40", "stale(heat) false"), variables(scope(1, 2)));
    step("next", 1);
    assertEquals("stale(heat) true", variables(scope(1, 2)).get(2));
  }

  @Test
  void aBreakpointWithAColumnStopsOnlyAtItsStatement() throws IOException {
    Files.writeString(
        file,
        """
        chain bus { chips MAX7219 }
        display one: digits on bus
        animation main on one {
            for i in 1 .. 5 { if i == 4 { show i }  wait 1 ms }
        }
        """);
    ask(
        "setBreakpoints",
        Map.of(
            "source",
            Map.of("path", file.toString()),
            "breakpoints",
            List.of(Map.of("line", 4, "column", 37))));
    stopOnEntry();
    step("continue", 1);
    assertEquals(
        List.of("4 35"),
        each(ask("stackTrace", Map.of("threadId", 1)), "stackFrames", "line", "column"));
    assertEquals(List.of("i 4", "(time) 3 ms"), variables(scope(1, 0)));
  }

  @Test
  void aStepThatWaitsForAnInputDoesNotRaceAheadWithAnotherBranch() throws IOException {
    Files.writeString(
        file,
        """
        chain bus { chips MAX7219 }
        display one: digits on bus
        input n: 0 .. 9
        animation main on one {
            parallel {
                watch { show n }
                forever { wait 10 min }
            }
        }
        """);
    stopOnEntry();
    step("next", 1);
    step("next", 2);
    ask("next", Map.of("threadId", 2));
    ask("evaluate", Map.of("expression", "n = 5"));
    assertEquals("step", event("stopped").get("reason").getAsString());
    String time = variables(scope(2, 0)).get(0);
    assertTrue(Long.parseLong(time.replaceAll("\\D", "")) < 600_000, time);
  }

  private String refusal(Map<String, ?> launch) throws IOException {
    return response("launch", launch).get("message").getAsString();
  }

  @Test
  void aBadLaunchSaysWhy() throws IOException {
    assertEquals(
        "There is no animation 'page' to start; the script has main, idle",
        refusal(Map.of("program", file.toString(), "animation", "page")));
    assertEquals(
        "'stopOnEntry' must be true or false, without quotes",
        refusal(Map.of("program", file.toString(), "stopOnEntry", "true")));
    assertTrue(refusal(Map.of("program", "launch.json")).startsWith("'program' must be a .led"));
    assertEquals(
        "gone.led, line 1: there is no such file",
        refusal(Map.of("program", folder.resolve("gone.led").toString())));
    Files.writeString(file, "oops");
    assertTrue(refusal(Map.of("program", file.toString())).startsWith("sign.led, line 1: "));
    assertEquals(
        "No script has been launched",
        response("next", Map.of("threadId", 1)).get("message").getAsString());
  }
}
