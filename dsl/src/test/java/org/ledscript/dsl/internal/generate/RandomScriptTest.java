package org.ledscript.dsl.internal.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Node;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** What the compiler refuses is taken out of a random script, so a feature could go untested. */
class RandomScriptTest {
  @Test
  @Tag("slow")
  void theUsualSeedsUseEveryKindOfNode() {
    Set<Class<?>> missing = new HashSet<>();
    Stream.of(Statement.class, Expression.class, Piece.class, Binding.class)
        .forEach(type -> addKinds(type, missing));
    for (int seed = 1; seed <= SameBytesTest.USUAL_SEEDS; seed++) {
      Program program = RandomScript.of(seed, !SameBytesTest.isFlat(seed)).compilation().program();
      for (Animation animation : program.animations()) {
        program.find(animation.body(), Node.class).forEach(node -> missing.remove(node.getClass()));
      }
    }
    assertEquals(Set.of(), missing, "teach RandomScript to write these");
  }

  private static void addKinds(Class<?> type, Set<Class<?>> kinds) {
    if (type.isSealed()) {
      Stream.of(type.getPermittedSubclasses()).forEach(kind -> addKinds(kind, kinds));
    } else {
      kinds.add(type);
    }
  }
}
