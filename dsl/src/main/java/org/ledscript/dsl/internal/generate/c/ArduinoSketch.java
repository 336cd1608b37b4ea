package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.dsl.internal.generate.common.MappedProgram;
import org.ledscript.dsl.internal.generate.common.Resources;
import org.ledscript.runtime.internal.chips.Families;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Program;

/** The Arduino sketch that runs a script's C. */
final class ArduinoSketch {
  /** Pin 10 is the Uno's own select line. The others count down from it, as far as pin 2. */
  private static final int FIRST_PIN = 10;

  private static final int LAST_PIN = 2;

  private ArduinoSketch() {}

  static String text(MappedProgram script, Api api, boolean hasSetters) {
    Program program = script.program();
    List<String> chains = new ArrayList<>();
    int pins = 0;
    for (Chain chain : program.board().chains()) {
      String select = pin(pins++);
      String rs = Families.hasRegisterSelect(chain) ? pin(pins++) : "NO_PIN";
      chains.add(
          "  {" + select + ", " + rs + ", " + chain.clockHz() + "}, " + Comments.inC(chain.name()));
    }
    StringBuilder hints =
        new StringBuilder("  // Your own code goes here. It must not block for long.");
    for (int i = 0; hasSetters && i < program.inputs().size(); i++) {
      hints.append("\n  // ").append(api.setterName(i)).append("(&player, ...);");
    }
    for (int i = 0; i < program.signals().size(); i++) {
      hints.append("\n  // if (").append(api.takerName(i)).append("(&player)) ...");
    }
    int main =
        Math.max(0, program.animations().stream().map(Animation::name).toList().indexOf("main"));
    Map<String, String> values =
        Map.of(
            "chains",
            String.join("\n", chains),
            "header",
            api.fileStem() + ".h",
            "start",
            api.prefixed("  script_start(&player, ") + api.animation(main) + ", millis());",
            "inputs",
            hints.toString());
    String body =
        Pattern.compile("\\$(\\w+)")
            .matcher(api.prefixed(Resources.text(ArduinoSketch.class, "sketch.ino")))
            .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), "")));
    return Comments.inC(
            "Plays " + script.fileName() + ". This file is yours: building again keeps it.")
        + "\n\n"
        + body;
  }

  /** After the low pins come those above the SPI's, which are A0 and on for an Uno. */
  private static String pin(int index) {
    int down = FIRST_PIN - index;
    return Integer.toString(down >= LAST_PIN ? down : Math.min(254, 13 + LAST_PIN - down));
  }
}
