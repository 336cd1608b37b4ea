package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.ledscript.dsl.internal.ast.AstPackage;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;

/**
 * The syntax tree is no sealed hierarchy, so javac cannot list what a new node needs. Lowering
 * throws on a statement that it does not know and refuses such an option; this makes it meet each.
 */
class GrammarCoverageTest {
  private static final String SCRIPT =
      Scripted.MATRIX
          + """
          input go: flag
          var x: 0 .. 9
          animation other on m { invert }
          animation main on m {
            show "A" font standard align left at 0 clip stacked inverted with dissolve every 1 ms
            clear  scroll "A" right  feed "A" gap 1  pan "A" hold 1 s
            blink "A" with "B" fast for 1 s
            dot 0, 0  line 0, 0 to 1, 1  box 0, 0 size 1, 1  circle 0, 0 radius 1
            bar x in 0 .. 9
            brightness 1  fade to 2  sleep  lamptest 1 s  write bus intensity = 1
            signal done  play other  set x = 1  let y = x
            until go { repeat y { for i in 0 .. 1 { wait i * 1 ms } } }
            while go { wait 1 s }
            if go { on m { parallel { during 1 s { watch { show x } } } } }
            forever { wait 1 s }
          }
          test "all steps" { set go = true  start main  expect m "A"  expect x == 0 }
          """;

  @Test
  void everyKindOfStatementOptionAndTestStepIsLowered() {
    assertEquals(List.of(), Scripted.compile(SCRIPT).diagnostics());
    Set<EClass> unseen = new HashSet<>();
    for (Object type : AstPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass kind
          && Stream.of(Literals.STATEMENT_NODE, Literals.OPTION, Literals.TEST_ACTION)
              .anyMatch(kind.getEAllSuperTypes()::contains)) {
        unseen.add(kind);
      }
    }
    Resource script = Compiler.parse(Path.of("script.led"), SCRIPT);
    script.getAllContents().forEachRemaining(node -> unseen.remove(node.eClass()));
    assertEquals(List.of(), unseen.stream().map(EClass::getName).toList(), "add them to SCRIPT");
  }
}
