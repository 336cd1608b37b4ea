package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.player.Engine;

/**
 * The compiler folds, drops and accepts code on the strength of ranges. This holds it to plain
 * evaluation, on random scripts and for every value of their inputs.
 */
class ReasoningTest {
  private static final String BOARD =
      Scripted.DIGITS + "input a: -3 .. 3 input b: 0 .. 4 input f: flag\n";
  private static final int ROUNDS = Integer.getInteger("ledscript.rounds", 200);

  /** Source, and its value for the inputs a, b and f and the loop variable i. */
  private record Code(String text, ToIntFunction<int[]> value) {}

  private final Random random = new Random(7);
  private boolean inLoop;

  @Test
  void whatCompilesComputesWhatItSays() {
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Code code = choice(3, this::waitOfComputedLength);
      Program program =
          Scripted.compile(BOARD + "animation main on d { " + code.text + " }").program();
      if (program != null) {
        accepted++;
        for (int[] inputs : allInputs()) {
          assertEquals(
              code.value.applyAsInt(inputs),
              firstWait(program, inputs),
              () -> code.text + " for " + Arrays.toString(inputs));
        }
      }
    }
    assertTrue(accepted > ROUNDS / 4, "only " + accepted + " scripts compiled");
  }

  @Test
  void everyLoopThatCanSpinIsRefused() {
    int spinning = 0;
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Code first = choice(2, this::perhapsWait);
      inLoop = true;
      Code pass = choice(2, this::perhapsWait);
      inLoop = false;
      String loop =
          "forever { "
              + first.text
              + " for i in 2 .. "
              + (round % 2 == 0 ? "b" : "0")
              + " { "
              + pass.text
              + " } }";
      if (Scripted.compile(BOARD + "animation main on d { " + loop + " }").program() == null) {
        spinning++;
        continue;
      }
      accepted++;
      for (int[] in : allInputs()) {
        int end = round % 2 == 0 ? in[1] : 0;
        int waits =
            IntStream.rangeClosed(Math.min(2, end), Math.max(2, end))
                .map(i -> pass.value.applyAsInt(new int[] {in[0], in[1], in[2], i}))
                .sum();
        assertTrue(
            first.value.applyAsInt(in) + waits > 0, () -> loop + " for " + Arrays.toString(in));
      }
    }
    assertTrue(
        Math.min(spinning, accepted) > ROUNDS / 10,
        spinning + " refused, " + accepted + " accepted");
  }

  private static long firstWait(Program program, int[] inputs) {
    Engine engine = new Engine(program, (chain, control, bytes) -> {});
    for (int i = 0; i < inputs.length; i++) {
      engine.inputs().setNumber(i, inputs[i]);
    }
    engine.start(0, 0);
    return assertDoesNotThrow(() -> engine.tick(0));
  }

  private static List<int[]> allInputs() {
    return IntStream.range(0, 7 * 5 * 2)
        .mapToObj(n -> new int[] {n % 7 - 3, n / 7 % 5, n / 35})
        .toList();
  }

  private Code waitOfComputedLength() {
    Code number = number(2);
    return new Code(
        "wait (" + number.text + " + 999) * 1 ms", in -> number.value.applyAsInt(in) + 999);
  }

  private Code perhapsWait() {
    return random.nextBoolean() ? new Code("wait 1 ms", in -> 1) : new Code("clear", in -> 0);
  }

  private Code choice(int depth, Supplier<Code> leaf) {
    if (depth == 0) {
      return leaf.get();
    }
    Code condition = condition(2);
    Code yes = choice(depth - 1, leaf);
    Code no = choice(random.nextInt(depth), leaf);
    return new Code(
        "if " + condition.text + " { " + yes.text + " } else { " + no.text + " }",
        in -> (condition.value.applyAsInt(in) != 0 ? yes : no).value.applyAsInt(in));
  }

  private Code condition(int depth) {
    if (depth == 0 || random.nextBoolean()) {
      return random.nextInt(8) == 0
          ? new Code("f", in -> in[2])
          : binary(number(1), pick("<", "<=", ">", ">=", "==", "!="), number(random.nextInt(2)));
    }
    Code left = condition(depth - 1);
    return random.nextInt(4) == 0
        ? new Code("(not " + left.text + ")", in -> 1 - left.value.applyAsInt(in))
        : binary(left, pick("and", "or", "and", "or", "==", "!="), condition(depth - 1));
  }

  private Code number(int depth) {
    if (depth > 0 && random.nextBoolean()) {
      return binary(
          number(depth - 1), pick("+", "-", "*", "+", "-", "*", "/", "%"), number(depth - 1));
    }
    int constant = random.nextInt(7) - 2;
    return switch (random.nextInt(inLoop ? 4 : 3)) {
      case 0 -> new Code("a", in -> in[0]);
      case 1 -> new Code("b", in -> in[1]);
      case 2 -> new Code(String.valueOf(constant), in -> constant);
      default -> new Code("i", in -> in[3]);
    };
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static Code binary(Code left, String operator, Code right) {
    return new Code(
        "(" + left.text + " " + operator + " " + right.text + ")",
        in -> apply(left.value.applyAsInt(in), operator, right.value, in));
  }

  private static int apply(int x, String operator, ToIntFunction<int[]> right, int[] inputs) {
    if (operator.equals(x == 0 ? "and" : "or")) {
      return x;
    }
    int y = right.applyAsInt(inputs);
    return switch (operator) {
      case "+" -> x + y;
      case "-" -> x - y;
      case "*" -> x * y;
      case "/" -> x / y;
      case "%" -> x % y;
      case "and", "or" -> y;
      case "!=" -> x != y ? 1 : 0;
      default -> operator.contains(x < y ? "<" : x > y ? ">" : "=") ? 1 : 0;
    };
  }
}
