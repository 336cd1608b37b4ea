package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.dsl.internal.generate.common.Identifiers;
import org.ledscript.dsl.internal.generate.common.InputNotes;
import org.ledscript.dsl.internal.generate.common.MappedProgram;
import org.ledscript.dsl.internal.generate.common.Resources;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;

/** The public names of one script's C, and the header that declares them. */
final class Api {
  private final MappedProgram script;
  private final String prefix;
  private final List<String> animations;
  private final List<String> chains;
  private final List<String> setters;
  private final List<String> takers;
  private final List<String> getters;
  private final boolean takesSeed;

  Api(MappedProgram script) {
    this.script = script;
    prefix = Identifiers.legal(script.stem());
    Program program = script.program();
    animations = macros("_animation_", program.animations().stream().map(Animation::name));
    chains = macros("_chain_", program.board().chains().stream().map(Chain::name));
    setters = functions("_set_", program.inputs().stream().map(Input::name));
    takers = functions("_take_", program.signals().stream());
    getters = functions("_get_", program.variables().stream().map(Input::name));
    takesSeed =
        program.animations().stream()
            .anyMatch(animation -> !program.find(animation.body(), Binding.Random.class).isEmpty());
  }

  /** The name of the header and the source without its extension: the script's, if it is safe. */
  String fileStem() {
    return script.stem().matches("[\\p{L}\\p{M}\\p{N} ._+()-]+") ? script.stem() : prefix;
  }

  /** Gives the names in the generator's own text, which begin with "script", the real prefix. */
  String prefixed(String ownText) {
    return Pattern.compile("\\b(script|SCRIPT)_")
        .matcher(ownText)
        .replaceAll(
            found ->
                (found.group(1).equals("script") ? prefix : prefix.toUpperCase(Locale.ROOT)) + "_");
  }

  String macro(String name) {
    return prefix.toUpperCase(Locale.ROOT) + "_" + name;
  }

  /** The first parameter of nearly every function. */
  String player() {
    return prefix + "_player *p";
  }

  String animation(int index) {
    return animations.get(index);
  }

  String chain(int index) {
    return chains.get(index);
  }

  String setterName(int index) {
    return setters.get(index);
  }

  String takerName(int index) {
    return takers.get(index);
  }

  String setter(int index) {
    Input whole = script.program().inputs().get(index);
    Input input = whole.element();
    String value = "int32_t value";
    if (input instanceof Input.Flag) {
      value = "bool value";
    } else if (input instanceof Input.Text) {
      value = "const char *utf8";
    } else if (input instanceof Input.Picture) {
      value = "const uint8_t *rows";
    }
    return "bool " + setters.get(index) + "(" + player() + indexOf(whole) + ", " + value + ")";
  }

  /** Nothing for a variable that the compiler made. */
  Optional<String> getter(int index) {
    Input variable = script.program().variables().get(index);
    String type = variable.element() instanceof Input.Flag ? "bool " : "int32_t ";
    return Optional.of(type + getters.get(index) + "(const " + player() + indexOf(variable) + ")")
        .filter(unused -> !variable.name().isEmpty());
  }

  boolean takesSeed() {
    return takesSeed;
  }

  String taker(int index) {
    return "bool " + takers.get(index) + "(" + player() + ")";
  }

  List<String> names() {
    List<String> names =
        new ArrayList<>(Definition.namesIn(prefixed(Resources.text(Api.class, "api.h"))));
    Stream.of(animations, chains, setters, takers, getters).forEach(names::addAll);
    return names;
  }

  /**
   * @param types declarations that the struct needs
   * @param withSetters false for a flat table, which reads no input
   */
  String header(String types, Consumer<Code> members, boolean withSetters) {
    String guard = "LEDSCRIPT_" + prefix + "_H";
    Code code = new Code().line(banner()).line("#ifndef " + guard).line("#define " + guard).blank();
    code.line("#include <stdbool.h>\n#include <stddef.h>\n#include <stdint.h>").blank();
    code.line("#ifdef __cplusplus\nextern \"C\" {\n#endif").blank();
    code.line(
            prefixed(
                "/* What script_tick returns when nothing is timed. */\n#define SCRIPT_IDLE 0xFFFFFFFFu"))
        .blank();
    for (int i = 0; i < chains.size(); i++) {
      code.line("#define " + chains.get(i) + " " + i);
    }
    code.blank()
        .open("typedef enum")
        .line(String.join(",\n", animations))
        .close(" " + prefix + "_animation;")
        .blank();
    if (!types.isEmpty()) {
      code.line(types).blank();
    }
    code.line("/* All the state of one player. Its members are private. */").open("typedef struct");
    members.accept(code);
    code.close(" " + prefix + "_player;")
        .blank()
        .line(prefixed(Resources.text(Api.class, "api.h")));
    for (int i = 0; withSetters && i < setters.size(); i++) {
      code.blank()
          .line("/* " + InputNotes.of(script.program().inputs().get(i)) + " */")
          .line(setter(i) + ";");
    }
    for (int i = 0; withSetters && i < getters.size(); i++) {
      String note =
          script.program().variables().get(i) instanceof Input.ListOf
              ? "An item of the variable as the last tick left it; 0 for a bad index."
              : "The variable as the last tick left it.";
      getter(i).ifPresent(getter -> code.blank().line(Comments.inC(note)).line(getter + ";"));
    }
    if (withSetters && takesSeed) {
      code.blank()
          .line(
              "/* Chooses the sequence of random numbers that each later start begins. It is 0 at first. */")
          .line(prefixed("void script_seed(script_player *p, uint32_t seed);"));
    }
    for (int i = 0; i < takers.size(); i++) {
      code.blank()
          .line("/* Whether the signal was raised since it was last taken. */")
          .line(taker(i) + ";");
    }
    return code.blank().line("#ifdef __cplusplus\n}\n#endif").blank().line("#endif").toString();
  }

  String banner() {
    return Comments.inC("Generated by Ledscript from " + script.fileName() + ". Do not edit.");
  }

  private static String indexOf(Input input) {
    return input instanceof Input.ListOf ? ", size_t index" : "";
  }

  private List<String> macros(String kind, Stream<String> names) {
    return Identifiers.constants(names.map(name -> prefix + kind + name));
  }

  private List<String> functions(String kind, Stream<String> names) {
    Identifiers scope = new Identifiers();
    return names.map(name -> scope.unique(Identifiers.legal(prefix + kind + name))).toList();
  }
}
