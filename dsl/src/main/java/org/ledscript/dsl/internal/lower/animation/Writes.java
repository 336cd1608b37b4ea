package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.ast.WriteStatement;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Nearest;
import org.ledscript.dsl.internal.lower.board.ChipRun;
import org.ledscript.dsl.internal.lower.expr.Evaluator;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.scoping.Locals;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.chips.Refusal;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.chips.RegisterMap;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

/** Lowers {@code write}, and holds it to the register map of every chip that it reaches. */
final class Writes {
  private Writes() {}

  /** A bare word is a register's name, unless only a const, input or loop variable has it. */
  static Optional<String> registerName(WriteStatement write, AnimationScope scope) {
    Expr register = write.getRegister();
    return Optional.of(register)
        .filter(Reference.class::isInstance)
        .map(reference -> Names.text(reference, Literals.REFERENCE__VALUE))
        .filter(
            word ->
                Locals.isRegisterName(register, word) || !scope.names().isValue(register, word));
  }

  /** One statement for each run of chips of one family, since their addresses differ. */
  static Optional<List<Statement>> lower(WriteStatement write, AnimationScope scope) {
    ChipRun run = scope.lowering().boards().chips(write.getChips(), scope).orElse(null);
    Expression value = scope.whole(write.getValue(), "a register's value").orElse(null);
    if (run == null || value == null) {
      return Optional.empty();
    }
    List<Statement> writes = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= run.parts().size(); end++) {
      Family family = Families.of(run.parts().get(start));
      if (end == run.parts().size() || Families.of(run.parts().get(end)) != family) {
        Optional<Integer> address =
            address(write, family, scope)
                .filter(found -> isAllowed(write, family.registers(), found, value, scope));
        if (address.isEmpty()) {
          return Optional.empty();
        }
        writes.add(
            scope.placed(
                new Leaf.Write(
                    scope.newId(),
                    run.chain(),
                    run.firstChip() + start,
                    run.firstChip() + end - 1,
                    address.get(),
                    value),
                write));
        start = end;
      }
    }
    return Optional.of(List.copyOf(writes));
  }

  private static Optional<Integer> address(
      WriteStatement write, Family family, AnimationScope scope) {
    String name = registerName(write, scope).orElse(null);
    if (name == null) {
      return scope
          .evaluator()
          .fixed(write.getRegister(), scope, Integer.MIN_VALUE, Integer.MAX_VALUE, "the address");
    }
    Optional<Register> register = family.registers().named(name);
    if (register.isEmpty()) {
      scope
          .reporter()
          .report(
              Nearest.diagnostic(
                  DiagnosticId.REGISTER_UNKNOWN,
                  scope.reporter().span(write.getRegister()),
                  "the " + family.name() + " has no register named '" + name + "'",
                  name,
                  family.registers().all().stream().map(Register::name).toList()));
    }
    return register.map(Register::address);
  }

  private static boolean isAllowed(
      WriteStatement write, RegisterMap map, int address, Expression value, AnimationScope scope) {
    Range range = value.range();
    Refusal refusal = map.judge(address, range.min(), range.max()).orElse(null);
    if (refusal == null || !scope.reachable()) {
      return true;
    }
    Reporter reporter = scope.reporter();
    String message = refusal.message();
    switch (refusal.kind()) {
      case UNKNOWN_REGISTER ->
          reporter.report(
              DiagnosticId.REGISTER_UNKNOWN,
              write.getRegister(),
              message,
              "use one of those, or a register's name");
      case RESERVED_REGISTER ->
          reporter.report(
              DiagnosticId.REGISTER_RESERVED, write.getRegister(), message, "remove this write");
      case RESERVED_BITS ->
          reporter.report(
              DiagnosticId.REGISTER_RESERVED,
              write.getValue(),
              message,
              "write a value with 0 there");
      case OUT_OF_RANGE -> {
        if (value instanceof Expression.Constant constant) {
          Register register = map.at(address).orElseThrow();
          String legal =
              String.valueOf(
                  new Range(0, register.max()).clamp(constant.value()) & ~register.reservedBits());
          reporter.report(
              DiagnosticId.OUT_OF_RANGE,
              write.getValue(),
              message,
              "the nearest legal value is " + legal,
              new Diagnostic.Fix("Change to " + legal, reporter.span(write.getValue()), legal));
        } else {
          reporter.report(
              DiagnosticId.OUT_OF_RANGE, write.getValue(), message, Evaluator.NARROW_IT);
        }
      }
    }
    return false;
  }
}
