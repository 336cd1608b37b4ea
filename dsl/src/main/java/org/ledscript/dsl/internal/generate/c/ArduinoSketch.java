package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.dsl.internal.generate.common.GeneratedFile;
import org.ledscript.dsl.internal.generate.common.MappedProgram;
import org.ledscript.dsl.internal.generate.common.Resources;
import org.ledscript.dsl.internal.generate.common.TextTemplate;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Program;

/**
 * What makes a script's C an Arduino sketch: the user's {@code .ino}, which holds only the pins,
 * and a header, renewed by each build, with all that follows from the script.
 */
public final class ArduinoSketch {
  /** A row of the table in the sketches of release 0.1.0, which hold the wiring themselves. */
  private static final Pattern OWN_WIRING =
      Pattern.compile("(?m)^\\s*\\{\\s*\\w+\\s*,\\s*(\\w+)\\s*,\\s*(\\d+)\\w*\\s*}");

  private final MappedProgram script;
  private final Api api;
  private final List<Chain> chains;

  public ArduinoSketch(MappedProgram script) {
    this.script = script;
    api = new Api(script);
    chains = script.program().board().chains();
  }

  /** C++ that defines DEFAULT_DATA_PIN, DEFAULT_CLOCK_PIN and DEFAULT_PIN(n) for the board. */
  public static String defaultPins() {
    return resource("default_pins.h");
  }

  /** A comment that lists those pins for the usual boards. */
  public static String defaultPinTable() {
    return resource("pin_table.txt");
  }

  /**
   * @param folderName which the sketch must share; if empty, it is named after the script
   */
  public List<GeneratedFile> files(String folderName, boolean hasSetters) {
    String name = folderName.isEmpty() ? api.fileStem() : folderName;
    return List.of(
        new GeneratedFile(headerName(), header(), false),
        new GeneratedFile(name + ".ino", sketch(hasSetters), true));
  }

  /** What is wrong with a kept sketch that would compile all the same. */
  public Optional<String> faultOf(String keptSketch) {
    if (hasOtherWiring(keptSketch)) {
      return Optional.of(
          "its WIRING table differs from the script's chains, chips or clocks; correct the table, or move the sketch away to get one that follows the script");
    }
    boolean playsAnother =
        keptSketch.contains("_tick(") && !keptSketch.contains(api.prefixed("script_tick("));
    return playsAnother
        ? Optional.of(
            "it never calls " + api.prefixed("script_tick") + ", so this script will not play")
        : Optional.empty();
  }

  private boolean hasOtherWiring(String keptSketch) {
    int table = keptSketch.indexOf("} WIRING[] = {");
    int end = keptSketch.indexOf("};", table);
    if (table < 0 || end < 0) {
      return false;
    }
    List<String> kept =
        OWN_WIRING
            .matcher(keptSketch.substring(table, end))
            .results()
            .map(row -> !row.group(1).equals("NO_PIN") + " " + row.group(2))
            .toList();
    return !kept.equals(
        chains.stream().map(chain -> hasRs(chain) + " " + chain.clockHz()).toList());
  }

  private String headerName() {
    return api.fileStem() + "_arduino.h";
  }

  private String sketch(boolean hasSetters) {
    Program program = script.program();
    List<String> pins = new ArrayList<>();
    for (int i = 0; i < chains.size(); i++) {
      pins.add("#define %s DEFAULT_PIN(%s)".formatted(selectPin(i), pins.size() + 1));
      if (hasRs(chains.get(i))) {
        pins.add("#define %s DEFAULT_PIN(%s)".formatted(rsPin(i), pins.size() + 1));
      }
    }
    StringJoiner hints = new StringJoiner("\n");
    hints.add("  // Your own code goes here. It must not block for long.");
    for (int i = 0; hasSetters && i < program.inputs().size(); i++) {
      hints.add("  // " + api.setterName(i) + "(&player, ...);");
    }
    for (int i = 0; i < program.signals().size(); i++) {
      hints.add("  // if (" + api.takerName(i) + "(&player)) ...");
    }
    return Comments.inC(
            "Plays " + script.fileName() + ". This file is yours: building again keeps it.")
        + "\n\n"
        + fill(
            "sketch.ino",
            Map.of(
                "table", defaultPinTable() + "\n",
                "pins", String.join("\n", pins),
                "header", headerName(),
                "animation", api.animation(firstAnimation(program)),
                "hints", hints.toString()));
  }

  private String header() {
    StringBuilder checks = new StringBuilder();
    StringJoiner begin = new StringJoiner("\n");
    StringJoiner send = new StringJoiner("\n");
    if (chains.size() == 1) {
      send.add("  (void)chain;");
    }
    if (chains.stream().noneMatch(ArduinoSketch::hasRs)) {
      send.add("  (void)control;");
    }
    for (int i = 0; i < chains.size(); i++) {
      checks.append(pinChecks(i));
      begin.add("  ledscript::beginLine<" + selectPin(i) + ">(true);");
      List<String> steps = new ArrayList<>();
      if (hasRs(chains.get(i))) {
        begin.add("  ledscript::beginLine<" + rsPin(i) + ">(false);");
        steps.add("ledscript::setLevel<" + rsPin(i) + ">(control);");
      }
      steps.add(
          "ledscript::pulse<%s, %s>(bytes, count);"
              .formatted(selectPin(i), chains.get(i).clockHz()));
      send.add(
          chains.size() == 1
              ? "  " + String.join("\n  ", steps)
              : "  if (chain == %s) {\n    %s\n  }"
                  .formatted(api.chain(i), String.join("\n    ", steps)));
    }
    return api.banner()
        + "\n"
        + fill(
            "wiring.h",
            Map.of(
                "header", api.fileStem() + ".h",
                "checks", checks.toString(),
                "defaults", defaultPins(),
                "bus", resource("bus.h"),
                "begin", clashChecks() + begin,
                "send", send.toString()));
  }

  /** Stops the compiler where the kept sketch was written for other chains. */
  private String pinChecks(int chain) {
    String missing =
        "#ifndef %1$s\n#error \"%2$s. Add to the pins of your sketch: #define %1$s <its pin>\"\n#endif\n";
    String select = missing.formatted(selectPin(chain), "The script has a chain without a pin");
    return hasRs(chains.get(chain))
        ? select + missing.formatted(rsPin(chain), "The script has HCMS chips, with an RS line")
        : select
            + "#ifdef %1$s\n#error \"The script's chips have no RS line. Remove %1$s from your sketch\"\n#endif\n"
                .formatted(rsPin(chain));
  }

  /** Chains may share an RS line, but no select line is any other line. */
  private String clashChecks() {
    StringBuilder checks = new StringBuilder();
    for (int i = 0; i < chains.size(); i++) {
      List<String> others = new ArrayList<>();
      for (int other = 0; other < chains.size(); other++) {
        if (other < i) {
          others.add(selectPin(other));
        }
        if (hasRs(chains.get(other))) {
          others.add(rsPin(other));
        }
      }
      String select = selectPin(i);
      if (!others.isEmpty()) {
        checks.append(
            "  static_assert(%s,\n                \"%s needs a pin of its own\");\n"
                .formatted(
                    others.stream()
                        .map(other -> select + " != " + other)
                        .collect(Collectors.joining(" && ")),
                    select));
      }
    }
    return checks.toString();
  }

  private String selectPin(int chain) {
    return pinMacro("SELECT_PIN_", chain);
  }

  private String rsPin(int chain) {
    return pinMacro("RS_PIN_", chain);
  }

  private String pinMacro(String line, int chain) {
    return api.macro(line) + api.chain(chain).substring(api.macro("CHAIN_").length());
  }

  /** The animation that a new sketch or configuration starts. */
  static int firstAnimation(Program program) {
    return Math.max(0, program.animations().stream().map(Animation::name).toList().indexOf("main"));
  }

  static boolean hasRs(Chain chain) {
    return Families.hasRegisterSelect(chain);
  }

  private String fill(String name, Map<String, String> values) {
    return TextTemplate.fill(api.prefixed(resource(name)), values) + "\n";
  }

  private static String resource(String name) {
    return Resources.text(ArduinoSketch.class, "arduino/" + name).stripTrailing();
  }
}
