package org.ledscript.dsl.internal.generate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;

/** Checks a property of a random script and, if it fails, cuts the script down to the cause. */
final class Shrinker {
  private static final int MOST_TRIALS = Integer.getInteger("ledscript.shrink", 300);

  private final ThrowingConsumer<Compilation> property;
  private List<String> lines;
  private Throwable failure;
  private int trials;

  private Shrinker(ThrowingConsumer<Compilation> property, String text, Throwable failure) {
    this.property = property;
    this.lines = text.lines().filter(line -> !line.isBlank()).toList();
    this.failure = failure;
  }

  static Compilation compile(String text) {
    try {
      return Compiler.compile(Path.of("sample.led"), text);
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("the compiler fails on\n" + text, e);
    }
  }

  static void check(long seed, RandomScript.Sample sample, ThrowingConsumer<Compilation> property) {
    try {
      property.accept(sample.compilation());
    } catch (Throwable failure) {
      Shrinker shrinker = new Shrinker(property, sample.text(), failure);
      shrinker.shrink();
      throw new AssertionError(
          "seed "
              + seed
              + ": "
              + shrinker.failure
              + "\ncut down to\n"
              + String.join("\n", shrinker.lines)
              + "\n",
          shrinker.failure);
    }
  }

  private void shrink() {
    for (int before = Integer.MAX_VALUE; lines.size() < before; ) {
      before = lines.size();
      // Blocks first, from the outside in; then single lines, uses before their declarations.
      for (int i = 0; i < lines.size(); i++) {
        while (i < lines.size()
            && endOf(i) > i
            && (cut(i, endOf(i), true) || cut(i, endOf(i), false))) {
          // Another statement has moved up to this line.
        }
      }
      for (int i = lines.size() - 1; i >= 0; i--) {
        cut(i, i, true);
      }
    }
  }

  /** The line that closes the block which this one opens, or this one. */
  private int endOf(int start) {
    int depth = 0;
    for (int i = start; i < lines.size(); i++) {
      depth += lines.get(i).chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
      if (depth <= 0) {
        return i;
      }
    }
    return start;
  }

  /** Removes two lines, or all from one to the other, if the failure stays. */
  private boolean cut(int first, int last, boolean between) {
    List<String> rest = new ArrayList<>(lines.subList(0, first));
    rest.addAll(between ? List.of() : lines.subList(first + 1, last));
    rest.addAll(lines.subList(last + 1, lines.size()));
    if (trials >= MOST_TRIALS) {
      return false;
    }
    Compilation compilation = compile(String.join("\n", rest));
    if (compilation.hasErrors() || compilation.program().animations().isEmpty()) {
      return false;
    }
    trials++;
    try {
      property.accept(compilation);
      return false;
    } catch (Throwable again) {
      if (again.getClass() != failure.getClass()) {
        return false;
      }
      lines = rest;
      failure = again;
      return true;
    }
  }
}
