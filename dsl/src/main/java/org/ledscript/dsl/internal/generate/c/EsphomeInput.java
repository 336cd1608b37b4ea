package org.ledscript.dsl.internal.generate.c;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.generate.common.Identifiers;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;

/** One input as ESPHome sees it: a method that takes ESPHome's kind of value, and calls C. */
final class EsphomeInput {
  /**
   * How a value gets from ESPHome to C.
   *
   * @param kind its key in the component's KINDS
   * @param guard the condition for setting it at all, or empty
   * @param sample what a lambda could return
   */
  private record Conversion(
      String kind, String type, String guard, String argument, String sample) {}

  private static final Input.Visitor<Conversion> CONVERSIONS =
      new Input.Visitor<>() {
        @Override
        public Conversion number(Input.Number number) {
          return scaled(number, number.decimals());
        }

        @Override
        public Conversion duration(Input.Duration duration) {
          return scaled(duration, 0);
        }

        @Override
        public Conversion flag(Input.Flag flag) {
          return new Conversion("flag", "bool ", "", "value", "false");
        }

        @Override
        public Conversion text(Input.Text text) {
          return new Conversion("text", "const std::string &", "", "value.c_str()", "\"Hello\"");
        }

        @Override
        public Conversion picture(Input.Picture picture) {
          int bytes = (picture.initial().width() + 7) / 8 * picture.initial().height();
          return new Conversion(
              "image",
              "const std::vector<uint8_t> &",
              "has_size(value, " + bytes + ")",
              "value.data()",
              "std::vector<uint8_t>(" + bytes + ", 0xAA)");
        }

        @Override
        public Conversion list(Input.ListOf list) {
          return list.element().accept(this);
        }
      };

  private final Input input;
  private final String method;
  private final String setter;
  private final Conversion conversion;

  private EsphomeInput(Input input, String method, String setter) {
    this.input = input;
    this.method = method;
    this.setter = setter;
    conversion = input.accept(CONVERSIONS);
  }

  static List<EsphomeInput> allOf(Program program, Api api) {
    Identifiers methods = new Identifiers();
    // ESPHome calls these on every component.
    methods.reserve(List.of("set_component_source", "set_setup_priority", "set_update_interval"));
    List<Input> inputs = program.inputs();
    return IntStream.range(0, inputs.size())
        .mapToObj(
            i ->
                new EsphomeInput(
                    inputs.get(i),
                    methods.unique("set_" + inputs.get(i).name()),
                    api.setterName(i)))
        .toList();
  }

  String name() {
    return input.name();
  }

  String declaration() {
    return "  void " + signature() + ";\n";
  }

  String definition() {
    String call =
        "::%s(&this->player_, %s%s);"
            .formatted(setter, isList() ? "index, " : "", conversion.argument);
    String body =
        conversion.guard.isEmpty()
            ? call
            : "if (%s) {\n    %s\n  }".formatted(conversion.guard, call);
    return "\nvoid ScriptPlayer::%s {\n  %s\n}\n".formatted(signature(), body);
  }

  String pythonEntry() {
    return "\"%s\": Input(\"%s\", \"%s\", %s)"
        .formatted(name(), conversion.kind, method, isList() ? input.items().size() : 0);
  }

  /** YAML that is valid as it stands, and shows the other way to bind the input. */
  String sampleBinding() {
    String entity =
        switch (conversion.kind) {
          case "number" -> "sensor";
          case "flag" -> "binary_sensor";
          case "text" -> "text_sensor";
          default -> "";
        };
    String other = isList() ? "for each item: - " + entity : entity;
    return "      lambda: return %s;%s\n"
        .formatted(conversion.sample, entity.isEmpty() ? "" : "  # or " + other + ": ITS_ID");
  }

  private String signature() {
    return method + "(" + (isList() ? "int32_t index, " : "") + conversion.type + "value)";
  }

  private boolean isList() {
    return input instanceof Input.ListOf;
  }

  private static Conversion scaled(Input.Scalar input, int decimals) {
    return new Conversion(
        "number",
        "double ",
        "!std::isnan(value)",
        decimals == 0 ? "rounded(value)" : "rounded(value * 1e" + decimals + ")",
        BigDecimal.valueOf(input.initialValue(), decimals).toPlainString());
  }
}
