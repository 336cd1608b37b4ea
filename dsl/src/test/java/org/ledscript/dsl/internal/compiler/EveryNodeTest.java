package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.junit.jupiter.api.Test;
import org.ledscript.dsl.internal.ast.AstPackage;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.InputRead;

/**
 * Java cannot check a dispatch over the syntax tree, so these tests fail for a node that is new.
 */
class EveryNodeTest {
  private static final String SCRIPT =
      Scripted.MATRIX
          + """
          input n: 0 .. 3
          var x: 0 .. 3
          const sizes = [1, 2, 3, 4]
          animation other on m { show "A" }
          animation main on m {
              let size = sizes[n]
              set x = n > 1 ? -(-1) : max(size, 2)
              clear  invert  scroll n  feed n  pan n  blink n for 1 s  bar n in 0 .. 3
              dot 0, 0  line 0, 0 to 1, 1  box 0, 0 size 2, 2  circle 3, 3 radius 2
              brightness n  fade to 2  sleep  lamptest 1 s  write bus intensity = 1
              wait 1 s  signal done  play other
              until n == 0 { wait 1 s }
              repeat 2 { invert }
              for i in 0 .. 1 { dot i, 0 }
              while n == 1 { wait 1 s }
              if true { on m { parallel { clear  wait 1 s } } }
              during 1 s { forever { wait 1 s } }
              watch { show x }
          }
          """;

  @Test
  void everyStatementAndExpressionIsLowered() {
    Set<EClass> missing = new HashSet<>();
    for (EClassifier type : AstPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass node
          && (node.getEAllSuperTypes().contains(Literals.STATEMENT_NODE)
              || node.getEAllSuperTypes().contains(Literals.EXPR))) {
        missing.add(node);
      }
    }
    Compiler.parse(Path.of("script.led"), SCRIPT)
        .getAllContents()
        .forEachRemaining(node -> missing.remove(node.eClass()));
    assertEquals(Set.of(), missing, "use these in the script above");
    assertEquals(List.of(), Scripted.compile(SCRIPT).diagnostics());
  }

  @Test
  void theProofsKnowWhatCanChangeEachKindOfExpression() {
    Set<String> ofOperandsAlone =
        Set.of(
            "Constant",
            "Binary",
            "Fits",
            "Measure",
            "Lookup",
            "Select",
            "Call",
            "Length",
            "SameText");
    Set<String> knownToTerms = Set.of("Counter", "Load", "Lit");
    assertEquals(
        List.of(),
        Stream.of(Expression.class.getPermittedSubclasses())
            .filter(kind -> !InputRead.class.isAssignableFrom(kind))
            .map(Class::getSimpleName)
            .filter(kind -> !ofOperandsAlone.contains(kind) && !knownToTerms.contains(kind))
            .toList(),
        "if one of these reads any state, Terms must say when facts about it end");
  }
}
