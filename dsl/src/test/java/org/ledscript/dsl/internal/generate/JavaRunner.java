package org.ledscript.dsl.internal.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.generate.common.Identifiers;
import org.ledscript.runtime.Bus;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;

/** Compiles a script's Java against the runtime alone, and makes a session's calls. */
final class JavaRunner {
  private JavaRunner() {}

  static String run(Compilation compilation, boolean flat, Session session, Path folder)
      throws Exception {
    String file = Tools.generate(compilation, Generators.Language.JAVA, flat, folder).get(0).name();
    Path runtime = Path.of(Bus.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-Xlint:all,-classfile,-path",
                "-Werror",
                "-encoding",
                "US-ASCII",
                "-cp",
                runtime.toString(),
                folder.resolve(file).toString());
    assertEquals(0, exit, messages::toString);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Bus.class.getClassLoader())) {
      return play(loader.loadClass(file.replace(".java", "")), compilation.program(), session);
    }
  }

  private static String play(Class<?> type, Program program, Session session) throws Exception {
    StringBuilder log = new StringBuilder();
    Bus bus = (chain, control, bytes) -> log.append(Session.pulse(chain, control, bytes));
    Object player = type.getConstructor(Bus.class).newInstance(bus);
    Object[] animations = type.getClasses()[0].getEnumConstants();
    Identifiers names = new Identifiers();
    List<String> setters =
        program.inputs().stream()
            .map(input -> names.unique("set" + Identifiers.camelCase(input.name())))
            .toList();
    for (Session.Call call : session.calls()) {
      if (call instanceof Session.Tick tick) {
        long wait = (Long) call(player, "tick", tick.ms());
        IntPredicate takes =
            i -> (Boolean) call(player, "take" + Identifiers.camelCase(program.signals().get(i)));
        log.append(session.outcome(tick.ms(), wait, (Boolean) call(player, "running"), takes));
      } else if (call instanceof Session.Start start) {
        call(player, "start", animations[start.animation()], start.ms());
      } else if (call instanceof RandomInput set) {
        Input input = program.inputs().get(set.input());
        Object value = input.element() instanceof Input.Flag ? set.value().equals(1) : set.value();
        String setter = setters.get(set.input());
        Object fitted =
            input instanceof Input.ListOf
                ? call(player, setter, set.item(), value)
                : call(player, setter, value);
        log.append(fitted.equals(true) ? "set 1\n" : "set 0\n");
      } else if (call instanceof Session.Get get) {
        Input variable = program.variables().get(get.variable());
        String getter = "get" + Identifiers.camelCase(variable.name());
        Object value =
            variable instanceof Input.ListOf
                ? call(player, getter, get.item())
                : call(player, getter);
        log.append("get ")
            .append(value instanceof Boolean flag ? (Object) (flag ? 1 : 0) : value)
            .append('\n');
      } else if (call instanceof Session.Seed seed) {
        call(player, "seed", seed.value());
      }
    }
    return log.toString();
  }

  private static Object call(Object player, String name, Object... arguments) {
    try {
      return Stream.of(player.getClass().getMethods())
          .filter(method -> method.getName().equals(name))
          .findFirst()
          .orElseThrow()
          .invoke(player, arguments);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(name, e);
    }
  }
}
