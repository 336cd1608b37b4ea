package org.ledscript.dsl.internal.generate;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.generate.common.GeneratedFile;
import org.ledscript.dsl.internal.generate.common.Identifiers;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;

/** Builds a script's C under the strict flags and the sanitizers, and makes a session's calls. */
final class CRunner {
  private static final String PRELUDE =
      """
      #include <stdio.h>
      #include <string.h>
      #include "%1$s"

      static %2$s_player player;

      void %2$s_send(void *user, uint8_t chain, bool control, const uint8_t *bytes, size_t count) {
          fprintf((FILE *)user, control ? "%%d ctl " : "%%d ", chain);
          for (size_t i = 0; i < count; i++) printf("%%02x", bytes[i]);
          puts("");
      }

      static void tick(uint32_t ms) {
          unsigned long wait = %2$s_tick(&player, ms);
          printf("tick %%lu: wait %%lu%%s", (unsigned long)ms, %3$d * wait, %2$s_running(&player) ? " running" : "");
      %4$s    puts("");
      }

      int main(void) {
          memset(&player, 0xA5, sizeof player);
          %2$s_init(&player, stdout);
      """;

  private CRunner() {}

  static String run(Compilation compilation, boolean flat, Session session, Path folder)
      throws Exception {
    Tools.run(
        folder,
        "gcc",
        "-std=c99",
        Tools.STRICT,
        "-fsanitize=address,undefined",
        "-fno-sanitize-recover=all",
        sources(compilation, flat, session, folder),
        "-o",
        "driver");
    return Tools.run(folder, folder.resolve("driver"));
  }

  /** Writes the script's C and a program that makes the calls, and returns their names. */
  static List<String> sources(Compilation compilation, boolean flat, Session session, Path folder)
      throws Exception {
    List<GeneratedFile> files = Tools.generate(compilation, Generators.Language.C, flat, folder);
    Program program = compilation.program();
    String prefix =
        Identifiers.legal(compilation.file().getFileName().toString().replace(".led", ""));
    StringBuilder takes = new StringBuilder();
    for (int i = 0; i < program.signals().size(); i++) {
      takes.append(
          "    if (%s_take_%s(&player)) printf(\" signal %d\");\n"
              .formatted(prefix, program.signals().get(i), i));
    }
    StringBuilder main =
        new StringBuilder(
            PRELUDE.formatted(files.get(0).name(), prefix, session.logsWaits() ? 1 : 0, takes));
    for (Session.Call call : session.calls()) {
      if (call instanceof Session.Tick tick) {
        main.append("tick(%su);\n".formatted(Integer.toUnsignedString((int) tick.ms())));
      } else if (call instanceof Session.Start start) {
        main.append(
            "%1$s_start(&player, (%1$s_animation)%2$d, %3$su);\n"
                .formatted(prefix, start.animation(), Integer.toUnsignedString((int) start.ms())));
      } else if (call instanceof RandomInput set) {
        Input input = program.inputs().get(set.input());
        main.append(
            "printf(\"set %%d\\n\", %s_set_%s(&player%s, %s));\n"
                .formatted(prefix, input.name(), index(input, set.item()), argument(set.value())));
      } else if (call instanceof Session.Get get) {
        Input variable = program.variables().get(get.variable());
        main.append(
            "printf(\"get %%ld\\n\", (long)%s_get_%s(&player%s));\n"
                .formatted(prefix, variable.name(), index(variable, get.item())));
      } else if (call instanceof Session.Seed seed) {
        main.append(
            "%s_seed(&player, %su);\n".formatted(prefix, Integer.toUnsignedString(seed.value())));
      }
    }
    Files.writeString(folder.resolve("driver.c"), main + "}\n");
    return List.of("driver.c", files.get(1).name());
  }

  private static String index(Input input, int item) {
    return input instanceof Input.ListOf ? ", " + item : "";
  }

  private static String argument(Object value) {
    if (value instanceof String text) {
      return literal(text.getBytes(StandardCharsets.UTF_8));
    }
    return value instanceof byte[] rows ? "(const uint8_t *)" + literal(rows) : value.toString();
  }

  private static String literal(byte[] bytes) {
    return '"' + HexFormat.of().withPrefix("\\x").formatHex(bytes) + '"';
  }
}
