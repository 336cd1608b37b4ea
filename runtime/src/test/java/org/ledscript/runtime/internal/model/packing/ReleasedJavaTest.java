package org.ledscript.runtime.internal.model.packing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ledscript.runtime.Bus;

/**
 * Java that a release generated must keep compiling against this runtime, and sending the same
 * bytes. The classes and traces are what commit f1996d7 made of the scripts beside them; never
 * renew them.
 */
class ReleasedJavaTest {
  private static final Path FIXTURES =
      Path.of(System.getProperty("ledscript.root"), "runtime/src/test/resources/packed/version-1");

  @TempDir Path folder;
  private final List<String> sent = new ArrayList<>();
  private long nowMs;

  private record Call(String setter, Class<?> type, Object value) {}

  @Test
  void everyEffect() throws Exception {
    assertSendsItsTrace("Effects", List.of("bus"), Map.of());
  }

  @Test
  void everyFamily() throws Exception {
    assertSendsItsTrace("Families", List.of("five", "eight", "line"), Map.of());
  }

  @Test
  void everyStatement() throws Exception {
    assertSendsItsTrace(
        "Statements",
        List.of("bus"),
        Map.of(
            0L, new Call("setIcon", byte[].class, new byte[] {(byte) 0x80, (byte) 0xC0}),
            2000L, new Call("setAlarm", boolean.class, true),
            2200L, new Call("setN", int.class, 8),
            2300L, new Call("setN", int.class, 9)));
  }

  private void assertSendsItsTrace(String name, List<String> chains, Map<Long, Call> calls)
      throws Exception {
    Path source = Files.copy(FIXTURES.resolve(name + ".java.txt"), folder.resolve(name + ".java"));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString()));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Class<?> type = loader.loadClass(name);
      Bus bus =
          (chain, control, bytes) -> {
            String kind = chains.get(chain).equals("line") ? (control ? "ctl " : "dot ") : "";
            sent.add(
                nowMs * 1000
                    + " "
                    + chains.get(chain)
                    + " "
                    + kind
                    + HexFormat.of().formatHex(bytes));
          };
      Object player = type.getConstructor(Bus.class).newInstance(bus);
      Class<?> animation = loader.loadClass(name + "$Animation");
      type.getMethod("start", animation, long.class)
          .invoke(player, animation.getField("MAIN").get(null), 0L);
      for (nowMs = 0; (boolean) type.getMethod("running").invoke(player); nowMs++) {
        Call call = calls.get(nowMs);
        if (call != null) {
          type.getMethod(call.setter, call.type).invoke(player, call.value);
        }
        type.getMethod("tick", long.class).invoke(player, nowMs);
      }
    }
    assertEquals(
        Files.readAllLines(FIXTURES.resolve(name.toLowerCase(Locale.ROOT) + ".trace")), sent);
  }
}
