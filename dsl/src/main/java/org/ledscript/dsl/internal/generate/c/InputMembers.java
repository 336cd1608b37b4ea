package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expiry;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

/** The inputs and signals in the player's struct, with their setters and takers. */
final class InputMembers {
  private final TranslationUnit unit;
  private final Program program;
  private final InputLetters letters;
  private final MovedTexts moved;
  private final Map<Integer, Set<String>> copyFlags = new HashMap<>();
  private final List<String> members = new ArrayList<>();
  private final List<String> signals = new ArrayList<>();
  private final Map<Integer, Set<String>> changeFlags = new HashMap<>();

  InputMembers(TranslationUnit unit, Program program, List<Statement> all) {
    moved = new MovedTexts(program, all);
    this.unit = unit;
    this.program = program;
    letters =
        new InputLetters(
            unit,
            program.inputs().stream()
                .map(Input::element)
                .filter(Input.Text.class::isInstance)
                .map(Input.Text.class::cast)
                .toList());
    unit.include("inputs.c");
    unit.members().add("listening", "bool", "the first tick is over, so an input can act at once");
    unit.members().add("input_changed", "bool", "");
    for (Input input : program.inputs()) {
      members.add(
          ownStorage(members.size()).declare(unit.members(), "input", "input_" + input.name(), ""));
    }
    for (int i = 0; i < program.signals().size(); i++) {
      signals.add(unit.members().variable(i, "signal_" + program.signals().get(i), "bool", ""));
      unit.function(Definition.Section.API, "", unit.api().taker(i), takerBody(signals.get(i)));
    }
  }

  static String takerBody(String flag) {
    return "bool raised = " + flag + ";\n" + flag + " = false;\nreturn raised;";
  }

  InputLetters letters() {
    return letters;
  }

  ValueStorage storage(Input input) {
    return ValueStorage.of(input, letters.letter());
  }

  /** The input as a whole. */
  String member(int input) {
    return members.get(input);
  }

  String signal(int index) {
    return signals.get(index);
  }

  /** Whether the input, which expires, has not. */
  String fresh(int input) {
    return "p->fresh[" + expiryOf(input) + "]";
  }

  /** A track's own flag, which the setter of a text raises when it gives it another value. */
  String changeFlag(int input, int track) {
    String flag =
        unit.members().variable(track, "changed_" + program.inputs().get(input).name(), "bool", "");
    changeFlags.computeIfAbsent(input, unused -> new TreeSet<>()).add(flag);
    unit.use(Feature.UNBUFFERED_TEXT);
    return flag;
  }

  /**
   * A track's own flag that its copies of a content's texts are still good, if it can know. Their
   * setters clear it.
   */
  Optional<String> copyFlag(Content content, int track) {
    List<Integer> texts = moved.allOf(content);
    return texts.stream()
        .findFirst()
        .map(
            first -> {
              String flag =
                  unit.members()
                      .variable(track, "copied_" + program.inputs().get(first).name(), "bool", "");
              texts.forEach(
                  input -> copyFlags.computeIfAbsent(input, unused -> new TreeSet<>()).add(flag));
              return flag;
            });
  }

  /** Copies the value of an input, or of one item, to a member of its usual shape. */
  String copying(int input, String to, String from) {
    int tail = packedLetters(input);
    return tail == 0
        ? storage(program.inputs().get(input).element()).assignment(to, from)
        : "unpack_text(%s, %2$s, sizeof %2$s, %3$s);".formatted(to, from, tail);
  }

  /** Writes the setters, once it is known whether anything waits for them. */
  void finish() {
    Code firstValues = new Code();
    for (int i = 0; i < members.size(); i++) {
      Input input = program.inputs().get(i);
      ownStorage(i).initialise(unit, firstValues, member(i), input.name());
      unit.function(
          Definition.Section.API,
          "",
          unit.api().setter(i),
          input.accept(new Setter(i, member(i), new Code())));
    }
    unit.useIf(!firstValues.toString().isEmpty(), Feature.FIRST_VALUES);
    unit.function(
        Definition.Section.SCRIPT,
        "",
        "static void give_first_values(" + unit.api().player() + ")",
        firstValues);
  }

  private int packedLetters(int input) {
    return moved.packedLetters(input, letters.letter());
  }

  private ValueStorage ownStorage(int input) {
    ValueStorage usual = storage(program.inputs().get(input));
    unit.useIf(packedLetters(input) > 0, Feature.PACKED_TEXT);
    return packedLetters(input) > 0 ? usual.packed(packedLetters(input)) : usual;
  }

  private int expiryOf(int input) {
    return program.expiries().stream().map(Expiry::input).toList().indexOf(input);
  }

  /** Writes the body of a setter. */
  private final class Setter implements Input.Visitor<Code> {
    private final int input;
    private final String member;
    private final Code code;

    Setter(int input, String member, Code code) {
      this.input = input;
      this.member = member;
      this.code = code;
    }

    @Override
    public Code number(Input.Number number) {
      return clamped(number.range());
    }

    @Override
    public Code duration(Input.Duration duration) {
      return clamped(duration.range());
    }

    @Override
    public Code flag(Input.Flag flag) {
      return noteCall().line(member + " = value;").line("return true;");
    }

    @Override
    public Code text(Input.Text text) {
      Set<String> flags = changeFlags.getOrDefault(input, Set.of());
      String store =
          "store_text(%s, %s, %s, %s, utf8, "
              .formatted(member, text.maxLength(), packedLetters(input), letters.coverage(text));
      copyFlags.getOrDefault(input, Set.of()).forEach(flag -> code.line(flag + " = false;"));
      if (flags.isEmpty()) {
        return noteCall().line("return " + store + "NULL);");
      }
      noteCall().line("bool changed = false;").line("bool fitted = " + store + "&changed);");
      return code.open("if (changed)")
          .line(String.join(" = ", flags) + " = true;")
          .close()
          .line("return fitted;");
    }

    @Override
    public Code picture(Input.Picture picture) {
      Bitmap size = picture.initial();
      return noteCall()
          .line("store_image(%s, %s, %s, rows);".formatted(member, size.width(), size.height()))
          .line("return true;");
    }

    @Override
    public Code list(Input.ListOf list) {
      code.open("if (index >= " + list.items().size() + ")").line("return false;").close();
      return list.element().accept(new Setter(input, member + "[index]", code));
    }

    private Code clamped(Range range) {
      return noteCall()
          .line(
              "%s = (%s)clamp(value, %s, %s);"
                  .formatted(
                      member,
                      IntType.holding(range),
                      IntType.literal(range.min()),
                      IntType.literal(range.max())))
          .line("return " + member + " == value;");
    }

    private Code noteCall() {
      if (expiryOf(input) >= 0) {
        code.line("p->renewed[" + expiryOf(input) + "] = true;");
      }
      return unit.uses(Feature.POLLING) ? code.line("p->input_changed = p->listening;") : code;
    }
  }
}
