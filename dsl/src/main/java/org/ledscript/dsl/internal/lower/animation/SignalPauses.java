package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ledscript.dsl.internal.ast.SignalStatement;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;

/**
 * Which signals pause, so that firmware can answer them. A script that is valid only if one does
 * not must go on checking, so that one gets a warning instead.
 */
public final class SignalPauses {
  private static final int MOST_TRIALS = 32;

  private final Set<SignalStatement> excepted;
  private final Set<SignalStatement> pausing = new LinkedHashSet<>();

  private SignalPauses(Set<SignalStatement> excepted) {
    this.excepted = excepted;
  }

  /** Compiles with every signal pausing, and then again with fewer if that gives errors. */
  public static <T> T settle(Function<SignalPauses, T> compiler, Predicate<T> hasErrors) {
    SignalPauses all = new SignalPauses(Set.of());
    T best = compiler.apply(all);
    if (all.pausing.isEmpty() || !hasErrors.test(best)) {
      return best;
    }
    Set<SignalStatement> excepted = all.pausing;
    T without = compiler.apply(new SignalPauses(excepted));
    if (hasErrors.test(without)) {
      return best;
    }
    best = without;
    Deque<List<SignalStatement>> groups = new ArrayDeque<>(halves(List.copyOf(excepted)));
    for (int trial = 0; trial < MOST_TRIALS && !groups.isEmpty(); trial++) {
      List<SignalStatement> group = groups.remove();
      Set<SignalStatement> fewer = new HashSet<>(excepted);
      group.forEach(fewer::remove);
      T result = compiler.apply(new SignalPauses(fewer));
      if (hasErrors.test(result)) {
        groups.addAll(halves(group));
      } else {
        best = result;
        excepted = fewer;
      }
    }
    return best;
  }

  /** Without inputs, firmware has nothing to answer with. */
  boolean pauses(SignalStatement signal, AnimationScope scope) {
    if (excepted.contains(signal)) {
      scope
          .reporter()
          .report(
              DiagnosticId.SIGNAL_WITHOUT_PAUSE,
              signal,
              "this cannot wait for the firmware's answer, because the script is valid only if no input changes and nothing is shown here",
              "move it before the test of the input, or after the statements that rely on it");
      return false;
    } else if (scope.lowering().inputs().all().isEmpty()) {
      return false;
    }
    pausing.add(signal);
    return true;
  }

  private static <T> List<List<T>> halves(List<T> group) {
    int middle = group.size() / 2;
    return middle == 0
        ? List.of()
        : List.of(group.subList(0, middle), group.subList(middle, group.size()));
  }
}
