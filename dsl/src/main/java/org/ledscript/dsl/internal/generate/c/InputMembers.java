package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Node;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Reads;

/** The inputs and signals in the player's struct, with their setters and takers. */
final class InputMembers {
  private static final int ASCII_LETTERS = 95;

  private final TranslationUnit unit;
  private final List<Input> inputs;
  private final IntType letter;
  private final List<Operand> variables = new ArrayList<>();
  private final List<String> signals = new ArrayList<>();

  InputMembers(TranslationUnit unit, Program program) {
    this.unit = unit;
    inputs = program.inputs();
    int mostExtras =
        inputs.stream()
            .mapToInt(input -> input instanceof Input.Text text ? extras(text).length : 0)
            .max()
            .orElse(0);
    letter = IntType.unsigned(ASCII_LETTERS + mostExtras + 1);
    unit.type("letter", letter);
    unit.include("inputs.c");
    unit.members().add("listening", "bool", "the first tick is over, so an input can act at once");
    unit.members().add("input_changed", "bool", "");
    inputs.forEach(input -> variables.add(declare("input", "input_" + input.name(), "", input)));
    for (int i = 0; i < program.signals().size(); i++) {
      signals.add(unit.members().variable(i, "signal_" + program.signals().get(i), "bool", ""));
      unit.function(Definition.Section.API, "", unit.api().taker(i), takerBody(signals.get(i)));
    }
  }

  static String takerBody(String flag) {
    return "bool raised = " + flag + ";\n" + flag + " = false;\nreturn raised;";
  }

  /** The code points of a text input's letters, from letter 1 on, and then one that no font has. */
  static int[] letters(Input.Text text) {
    return Stream.of(IntStream.rangeClosed(' ', '~'), IntStream.of(extras(text)), IntStream.of(-1))
        .flatMapToInt(part -> part)
        .toArray();
  }

  VariableScope scope() {
    return new VariableScope(variables::get, Map.of());
  }

  String signal(int index) {
    return signals.get(index);
  }

  /**
   * Copies inputs for a statement that reads them after it has begun. A track has one copy of each.
   */
  VariableScope copied(Code code, VariableScope scope, int track, Node node) {
    Map<Integer, Operand> copies = new HashMap<>();
    for (int index : new Reads().add(node).inputs()) {
      Input input = inputs.get(index);
      Operand copy = declare(track, "copy_of_" + input.name(), "as its statement found it", input);
      String original = variables.get(index).text();
      boolean isArray = input instanceof Input.Text || input instanceof Input.Picture;
      code.line(
          isArray
              ? "copy(" + copy.text() + ", " + original + ", sizeof " + original + ");"
              : copy.text() + " = " + original + ";");
      copies.put(index, copy);
    }
    return scope.withCopies(copies);
  }

  /** Writes the setters, once it is known whether anything waits for them. */
  void finish() {
    Code firstValues = new Code();
    for (int i = 0; i < inputs.size(); i++) {
      Code body = new Code();
      if (unit.uses(Feature.POLLING)) {
        body.line("p->input_changed = p->listening;");
      }
      store(body, firstValues, inputs.get(i), variables.get(i).text());
      unit.function(Definition.Section.API, "", unit.api().setter(i), body);
    }
    unit.useIf(!firstValues.toString().isEmpty(), Feature.FIRST_VALUES);
    unit.function(
        Definition.Section.SCRIPT,
        "",
        "static void give_first_values(" + unit.api().player() + ")",
        firstValues);
  }

  private void store(Code setter, Code firstValues, Input input, String member) {
    if (input instanceof Input.Text text) {
      int[] extras = extras(text);
      String table =
          extras.length == 0 ? "NULL" : table("extras_of_" + text.name(), IntType.UINT32, extras);
      setter.line(
          "return store_text("
              + member
              + ", "
              + text.maxLength()
              + ", "
              + table
              + ", "
              + extras.length
              + ", utf8);");
      List<Integer> letters = IntStream.of(letters(text)).boxed().toList();
      giveFirst(
          firstValues,
          member,
          input,
          letter,
          text.initial()
              .codePoints()
              .limit(text.maxLength())
              .map(c -> 1 + letters.indexOf(letters.contains(c) ? c : -1))
              .toArray());
    } else if (input instanceof Input.Picture picture) {
      Bitmap first = picture.initial();
      setter
          .line("store_image(" + member + ", " + first.width() + ", " + first.height() + ", rows);")
          .line("return true;");
      giveFirst(
          firstValues,
          member,
          input,
          IntType.UINT8,
          first.litCount() == 0 ? new int[0] : BitmapTables.columns(first));
    } else if (input instanceof Input.Flag flag) {
      setter.line(member + " = value;").line("return true;");
      if (flag.initial()) {
        firstValues.line(member + " = true;");
      }
    } else {
      Range range = range(input);
      String clamped =
          "clamp(value, "
              + IntType.literal(range.min())
              + ", "
              + IntType.literal(range.max())
              + ")";
      setter
          .line(member + " = (" + IntType.holding(range) + ")" + clamped + ";")
          .line("return " + member + " == value;");
      int first =
          input instanceof Input.Number number
              ? number.initial()
              : ((Input.Duration) input).initial();
      if (first != 0) {
        firstValues.line(member + " = " + IntType.literal(first) + ";");
      }
    }
  }

  private void giveFirst(Code code, String member, Input input, IntType type, int[] values) {
    if (values.length > 0) {
      String table = table("first_" + input.name(), type, values);
      code.open("for (size_t i = 0; i < " + values.length + "; i++)");
      code.line(member + "[i] = " + type.flashRead() + "(&" + table + "[i]);").close();
    }
  }

  private String table(String wanted, IntType type, int[] values) {
    String name = unit.name(wanted);
    Code code = new Code().open("static const " + type + " " + name + "[] IN_FLASH =");
    BitmapTables.hexLines(values).forEach(code::line);
    unit.add(
        new Definition(
            Definition.Section.TABLES,
            Set.of(name),
            code.close(";").toString(),
            "inputs",
            values.length * type.bytes()));
    return name;
  }

  private Operand declare(Object key, String name, String comment, Input input) {
    Members members = unit.members();
    List<Object> own = List.of(key, input.name());
    if (input instanceof Input.Text text) {
      return new Operand(members.variable(own, name, letter, comment, text.maxLength() + 1), false);
    } else if (input instanceof Input.Picture picture) {
      return new Operand(
          members.variable(
              own,
              name,
              IntType.UINT8,
              comment,
              picture.initial().width() * Canvases.pagesOf(picture.initial().height())),
          false);
    } else if (input instanceof Input.Flag) {
      return new Operand(members.variable(own, name, "bool", comment), false);
    }
    IntType type = IntType.holding(range(input));
    return new Operand(members.variable(own, name, type, comment), type == IntType.INT32);
  }

  private static Range range(Input input) {
    return input instanceof Input.Number number ? number.range() : ((Input.Duration) input).range();
  }

  private static int[] extras(Input.Text text) {
    return text.alphabet().codePoints().filter(c -> c < ' ' || c > '~').toArray();
  }
}
