package org.ledscript.dsl.internal.generate.java;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.dsl.internal.generate.common.Identifiers;
import org.ledscript.dsl.internal.generate.common.MappedProgram;
import org.ledscript.dsl.internal.generate.flat.FlatAnimation;
import org.ledscript.dsl.internal.generate.flat.PulseDecoder;
import org.ledscript.dsl.internal.generate.flat.Step;
import org.ledscript.runtime.internal.chips.Protocol;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.program.Program;

/** Writes flat tables as calls that name their registers. */
final class FlatSequences {
  /** A method holds 64 kB of code and a class 64 k constants, so long tables come in parts. */
  private static final int CALL_CHARACTERS_PER_PART = 30_000;

  private final Program program;
  private final Code code;
  private final List<String> chains;
  private final boolean mixesFamilies;
  private final Map<String, Integer> registers = new TreeMap<>();
  private final List<List<String>> parts = new ArrayList<>();

  FlatSequences(MappedProgram script, Code code) {
    this.program = script.program();
    this.code = code;
    chains =
        Identifiers.constants(
            program.board().chains().stream().map(chain -> "chain_" + chain.name()));
    mixesFamilies =
        program.board().chains().stream()
                .flatMap(chain -> chain.parts().stream())
                .map(Families::of)
                .filter(family -> family.protocol() == Protocol.WORDS)
                .distinct()
                .count()
            > 1;
  }

  void write(List<FlatAnimation> tables) {
    code.blank().open("private static Steps stepsOf(Animation animation)");
    code.line("Steps steps = new Steps();").open("switch (animation.ordinal())");
    for (int i = 0; i < tables.size(); i++) {
      int first = parts.size();
      split(tables.get(i));
      code.line("case " + i + ": // " + Comments.inJava(program.animations().get(i).name()));
      for (int part = first; part < parts.size(); part++) {
        code.line("    Part" + (part + 1) + ".addTo(steps);");
      }
      code.line("    break;");
    }
    code.line("default:").line("    break;").close().line("return steps;").close().blank();
    for (int i = 0; i < chains.size(); i++) {
      code.line("private static final int " + chains.get(i) + " = " + i + ";");
    }
    code.blank()
        .line(
            "// A word is a register's address, in its high byte, and a value. The farthest chip's is first.");
    registers.forEach(
        (name, address) ->
            code.line("private static final int " + name + " = " + Register.hex(address) + "00;"));
    for (int part = 0; part < parts.size(); part++) {
      code.blank()
          .open("private static final class Part" + (part + 1))
          .open("static void addTo(Steps steps)");
      parts.get(part).forEach(code::line);
      code.close().close();
    }
  }

  private void split(FlatAnimation table) {
    boolean repeats = table.steps().get(table.steps().size() - 1).action() == Step.Action.REPEAT;
    int room = 0;
    for (int i = 0; i < table.steps().size(); i++) {
      Step step = table.steps().get(i);
      String calls =
          (repeats && i == table.loop() ? "steps.loopFromHere();\n" : "")
              + (step.waitMs() > 0 ? "steps.waitMs(" + step.waitMs() + ");\n" : "")
              + call(step);
      if (calls.length() > room) {
        parts.add(new ArrayList<>());
        room = CALL_CHARACTERS_PER_PART;
      }
      room -= calls.length();
      parts.get(parts.size() - 1).add(calls);
    }
  }

  private String call(Step step) {
    return switch (step.action()) {
      case WRITE, WRITE_CONTROL -> write(program.board().chains().get(step.number()), step);
      case SIGNAL ->
          "steps.signal("
              + step.number()
              + "); // "
              + Comments.inJava(program.signals().get(step.number()));
      case WAIT -> "";
      case END -> "steps.end();";
      case REPEAT -> "steps.repeat();";
      case STOP -> "// Nothing more happens.";
    };
  }

  private String write(Chain chain, Step step) {
    String arguments = "(" + chains.get(step.number()) + ", ";
    if (Families.protocol(chain) == Protocol.DOTS_AND_CONTROL) {
      String hex =
          "\"" + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(step.bytes()) + "\");";
      return step.action() == Step.Action.WRITE
          ? "steps.dots" + arguments + hex
          : "steps.control" + arguments + hex + " // " + PulseDecoder.describe(chain, step);
    }
    return PulseDecoder.of(chain, step.bytes()).stream()
        .map(this::word)
        .collect(Collectors.joining(", ", "steps.write" + arguments, ");"));
  }

  private String word(PulseDecoder.Word word) {
    String family =
        mixesFamilies && !word.isNoOp() ? word.family().name().replace('/', '_') + "_" : "";
    String name = (family + word.register().name()).toUpperCase(Locale.ROOT);
    registers.put(name, word.register().address());
    return word.isNoOp() && word.value() == 0 ? name : name + " | " + Register.hex(word.value());
  }
}
