package org.ledscript.dsl.internal.generate.c;

import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Range;

/** Writes a statement that runs no others. Those that draw it leaves to {@link DrawingCode}. */
final class LeafCode implements Leaf.LeafVisitor<Code> {
  private final GeneratorContext context;
  private final Routine routine;
  private final VariableScope scope;
  private final Code code;
  private final ChipCode chips;
  private final Expressions expressions;

  LeafCode(GeneratorContext context, Routine routine, VariableScope scope) {
    this.context = context;
    this.routine = routine;
    this.scope = scope;
    code = routine.code();
    chips = context.chips();
    expressions = context.expressions(scope);
  }

  @Override
  public Code drawing(Drawing drawing) {
    return drawing.accept(new DrawingCode(context, routine, drawing.target(), scope));
  }

  @Override
  public Code brightness(Leaf.Brightness brightness) {
    return code.line(
        chips.set(brightness.target(), ChipCode.Setting.LEVEL, expressions.of(brightness.level())));
  }

  @Override
  public Code fadeTo(Leaf.FadeTo fade) {
    Latch latch = new Latch(context, routine, scope);
    Expression goal = latch.value(fade.level());
    Expression every = latch.value(fade.every());
    Expressions latched = context.expressions(latch.scope());
    code.open("while (" + chips.fadeStep(fade.target(), latched.as(IntType.UINT8, goal)) + ")");
    return routine.hold(every, latched).close();
  }

  @Override
  public Code sleep(Leaf.Sleep sleep) {
    return code.line(
        chips.set(sleep.target(), ChipCode.Setting.ASLEEP, sleep.asleep() ? "1" : "0"));
  }

  @Override
  public Code lampTest(Leaf.LampTest test) {
    code.line(chips.set(test.target(), ChipCode.Setting.LAMP_TEST, "1"));
    routine.hold(test.ms(), expressions);
    return context.undo(code, test.cleanup().orElseThrow());
  }

  @Override
  public Code write(Leaf.Write write) {
    return code.line(context.anyChips().write(write, expressions.of(write.value())));
  }

  @Override
  public Code waitFor(Leaf.Wait wait) {
    return routine.hold(wait.ms(), expressions);
  }

  @Override
  public Code waitUntil(Leaf.WaitUntil wait) {
    context.unit().use(Feature.POLLING);
    code.open("if (" + expressions.not(wait.condition()) + ")").open("do");
    routine
        .hold("WAITING")
        .close(" while (" + expressions.not(wait.condition()) + ");")
        .line("stop_waiting(p, " + routine.track() + ");")
        .close();
    return routine.hold("1");
  }

  @Override
  public Code signal(Leaf.Signal signal) {
    code.line(context.inputs().signal(signal.signal()) + " = true;");
    if (signal.pauses()) {
      context.unit().use(Feature.SIGNAL_PAUSES);
      code.open(
          "if (" + Expressions.call("pauses_at_signal", signal.signal(), routine.track()) + ")");
      routine.hold("ASKING").close();
    }
    return code;
  }

  @Override
  public Code assign(Leaf.Assign assign) {
    Input variable = context.program().variables().get(assign.variable());
    Range range = ((Input.Scalar) variable.element()).range();
    Expression value =
        Expressions.atMost(range.max(), Expressions.atLeast(range.min(), assign.value()));
    String place =
        expressions.item(variable, context.variables().member(assign.variable()), assign.index());
    code.line(
        place + " = " + expressions.as(context.inputs().storage(variable).cell(), value) + ";");
    return context.variables().noteAssignment(code, assign.variable());
  }
}
