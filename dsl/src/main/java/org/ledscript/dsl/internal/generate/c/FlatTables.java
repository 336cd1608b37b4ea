package org.ledscript.dsl.internal.generate.c;

import java.util.HexFormat;
import java.util.List;
import java.util.function.ToIntFunction;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.dsl.internal.generate.common.Resources;
import org.ledscript.dsl.internal.generate.flat.FlatAnimation;
import org.ledscript.dsl.internal.generate.flat.PulseDecoder;
import org.ledscript.dsl.internal.generate.flat.Step;
import org.ledscript.runtime.internal.model.program.Program;

/** Flat animations as one commented C array. */
final class FlatTables {
  private final TranslationUnit unit;
  private final Api api;
  private final Program program;
  private final List<FlatAnimation> tables;

  FlatTables(TranslationUnit unit, Program program, List<FlatAnimation> tables) {
    this.unit = unit;
    this.api = unit.api();
    this.program = program;
    this.tables = tables;
  }

  /** Adds the tables and their walker to the source, and returns their declarations. */
  String define() {
    StringBuilder rows = new StringBuilder();
    Code sequences =
        new Code().open(api.prefixed("const script_sequence script_sequences[] IN_FLASH ="));
    int first = 0;
    for (int i = 0; i < tables.size(); i++) {
      FlatAnimation table = tables.get(i);
      rows.append("    ").append(Comments.inC(api.animation(i))).append('\n');
      long ms = 0;
      for (Step step : table.steps()) {
        ms += step.waitMs();
        rows.append("    ")
            .append(row(step))
            .append(' ')
            .append(Comments.inC(ms + " ms: " + note(step, first + table.loop())))
            .append('\n');
      }
      sequences.line(
          "{" + first + ", " + (first + table.loop()) + "}, " + Comments.inC(api.animation(i)));
      first += table.steps().size();
    }
    String steps = api.prefixed("const script_step script_steps[] IN_FLASH = {\n") + rows + "};\n";
    unit.add(Definition.of(Definition.Section.TABLES, api.prefixed("script_steps"), steps));
    unit.add(
        Definition.of(
            Definition.Section.TABLES,
            api.prefixed("script_sequences"),
            sequences.close(";").toString()));
    defineWalker();
    int longest = Math.max(1, most(step -> step.bytes().length));
    return api.prefixed(
        Resources.text(FlatTables.class, "flat.h")
            .replace("$wait", IntType.unsigned(most(Step::waitMs)).toString())
            .replace(
                "$count", IntType.unsigned(Math.max(longest, program.signals().size())).toString())
            .replace("$longest", Integer.toString(longest))
            .replace("$steps", Integer.toString(first))
            .replace("$sequences", Integer.toString(tables.size())));
  }

  private void defineWalker() {
    unit.include("flat.c");
    unit.useIf(!program.signals().isEmpty(), Feature.SIGNALS);
    Members members = unit.members();
    members.add("user", "void *", "");
    members.add("step", api.prefixed("const script_step *"), "the next, or NULL");
    members.add("again", api.prefixed("const script_step *"), "");
    members.add("due", IntType.UINT32, "");
    members.add("running", "bool", "");
    members.add("raised", "bool", "for each signal", program.signals().size());
    for (int i = 0; i < program.signals().size(); i++) {
      unit.function(
          Definition.Section.API, "", api.taker(i), InputMembers.takerBody("p->raised[" + i + "]"));
    }
  }

  private String row(Step step) {
    String head = "{" + step.waitMs() + ", " + api.macro(step.action().name()) + ", ";
    if (!step.isWrite()) {
      return head + "0, " + step.number() + ", {0}},";
    }
    return head
        + api.chain(step.number())
        + ", "
        + step.bytes().length
        + ", {"
        + HexFormat.ofDelimiter(", ").withPrefix("0x").withUpperCase().formatHex(step.bytes())
        + "}},";
  }

  private String note(Step step, int loop) {
    return switch (step.action()) {
      case WRITE, WRITE_CONTROL ->
          PulseDecoder.describe(program.board().chains().get(step.number()), step);
      case SIGNAL -> "signal " + program.signals().get(step.number());
      case WAIT -> "time passes";
      case END -> "the animation ends";
      case REPEAT -> "again from step " + loop;
      case STOP -> "nothing more";
    };
  }

  private int most(ToIntFunction<Step> size) {
    return tables.stream().flatMap(table -> table.steps().stream()).mapToInt(size).max().orElse(0);
  }
}
