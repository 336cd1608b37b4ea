package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.List;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** The script's variables in the player's struct, with their getters, and its random numbers. */
final class VariableMembers {
  private final TranslationUnit unit;
  private final List<String> members = new ArrayList<>();

  /** What the conditions read that are tested again and again. */
  private final List<Expression> polled = new ArrayList<>();

  VariableMembers(TranslationUnit unit, Program program, List<Statement> all) {
    this.unit = unit;
    program
        .find(all, Statement.Until.class)
        .forEach(until -> polled.addAll(until.find(Expression.class)));
    program
        .find(all, Leaf.WaitUntil.class)
        .forEach(wait -> polled.addAll(wait.find(Expression.class)));
    program
        .find(all, Statement.Watch.class)
        .forEach(watch -> polled.addAll(program.find(watch.body(), Expression.Load.class)));
    Code reset = new Code();
    for (Input variable : program.variables()) {
      ValueStorage storage = ValueStorage.of(variable, IntType.UINT8);
      String member = storage.declare(unit.members(), members.size(), "var_" + variable.name(), "");
      Code initial = new Code();
      storage.initialise(unit, initial, member, variable.name());
      boolean isZero = initial.toString().isEmpty();
      reset.line(
          !isZero
              ? initial.toString()
              : storage.isArray()
                  ? "zero(%1$s, sizeof %1$s);".formatted(member)
                  : member + " = 0;");
      String value =
          storage.isArray()
              ? "index < %s ? %s[index] : 0".formatted(variable.items().size(), member)
              : member;
      unit.api()
          .getter(members.size())
          .ifPresent(
              getter -> unit.function(Definition.Section.API, "", getter, "return " + value + ";"));
      members.add(member);
    }
    unit.useIf(!members.isEmpty(), Feature.VARIABLES);
    unit.function(
        Definition.Section.SCRIPT,
        "",
        "static void reset_variables(" + unit.api().player() + ")",
        reset);
    unit.members().add("changed", "bool", "a waiting condition may have, in this instant");
    if (unit.api().takesSeed()) {
      unit.use(Feature.RANDOM);
      unit.include("random.c");
      unit.members().add("seed", IntType.UINT32, "");
      unit.members().add("random", IntType.UINT32, "");
    }
  }

  /** The variable as a whole. */
  String member(int variable) {
    return members.get(variable);
  }

  /** Has waiting conditions tested again, if one reads the variable. */
  Code noteAssignment(Code code, int variable) {
    return noteChange(
        code,
        polled.stream()
            .anyMatch(part -> part instanceof Expression.Load load && load.variable() == variable));
  }

  /** Has waiting conditions tested again, if one reads the picture. */
  Code noteDrawing(Code code) {
    return noteChange(code, polled.stream().anyMatch(Expression.Lit.class::isInstance));
  }

  private Code noteChange(Code code, boolean matters) {
    unit.useIf(matters, Feature.POLLED_CHANGES);
    return matters ? code.line("p->changed = true;") : code;
  }
}
