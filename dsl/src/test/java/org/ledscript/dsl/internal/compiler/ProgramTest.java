package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.lower.tests.TestCase;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.simulator.session.Setting;

/** What the generators and checks rely on in a lowered program. */
class ProgramTest {
  @Test
  void smallAndLargeUnitsAreConvertedExactly() {
    Program program =
        Scripted.program(
            "chain bus { chips MAX7219 supply 4500 mV }\n"
                + "input d: 2000 us .. 1 h = 3000000 ns + 1000 µs");
    assertEquals(4.5, program.board().chains().get(0).electrics().supplyVolts());
    assertEquals(new Input.Duration("d", new Range(2, 3_600_000), 4), program.inputs().get(0));
  }

  private static final String BLINKERS =
      """
      chain a { chips MAX6951 }
      chain b { chips MAX7219, MAX6951 }
      display one: digits on a
      display mixed: digits on b
      zone west: one at 0 size 4
      zone east: one at 4 size 4
      zone far: mixed at 0 size 8
      animation flash on east { blink 2 for 1 s }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      blink 1 for 1 s                                                   | true
      on mixed { blink 1 for 1 s }                                      | false
      on west { blink 1 for 1 s } play flash                            | true true
      parallel { on west { blink 1 for 1 s } on east { scroll 2 } }     | true
      parallel { on west { blink 1 for 1 s } on far { blink 2 for 1 s } } | true true
      blink 3 for 1 s parallel { on west { blink 1 for 1 s } play flash } | true false false
      """)
  void aBlinkIsLeftToTheChipUnlessAnotherCanOverlapOnIt(String body, String hardware) {
    Program program = Scripted.program(BLINKERS + "animation main on one { " + body + " }");
    assertEquals(
        hardware,
        program.reachable(program.animations().get(1).body()).stream()
            .flatMap(
                statement ->
                    statement instanceof Drawing.Blink blink
                        ? Stream.of(String.valueOf(blink.hardware()))
                        : Stream.empty())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void aWriteCountsIcsAndFindsEachFamilysAddress() {
    Program program =
        Scripted.program(
            BLINKERS
                + "chain c { chips 2 * HCMS-3916 } animation main on one { write c[1] control0 = 5 write b intensity = 5 }");
    Expression five = new Expression.Constant(5);
    assertEquals(
        List.of(
            new Leaf.Write(1, 2, 2, 3, 0, five),
            new Leaf.Write(2, 1, 0, 0, 0x0A, five),
            new Leaf.Write(3, 1, 1, 1, 0x02, five)),
        program.animations().get(1).body());
  }

  @Test
  void inputsStartAtTheBoundNearestZero() {
    Program program =
        Scripted.program(
            "input a: -9 .. -2 input b: -1.5 .. 2.25 input c: 1 s .. 1 min input d: 0.00 .. 30 = 12 input e: flag = true");
    assertEquals(
        List.of(
            new Input.Number("a", new Range(-9, -2), 0, -2),
            new Input.Number("b", new Range(-150, 225), 2, 0),
            new Input.Duration("c", new Range(1000, 60_000), 1000),
            new Input.Number("d", new Range(0, 3000), 2, 1200),
            new Input.Flag("e", true)),
        program.inputs());
  }

  @Test
  void constantsAreFoldedAndDeadBranchesLeftOut() {
    Program program =
        Scripted.program(
            Scripted.DIGITS
                + "const n = 6 * 7 animation a on d { if n > 1 { on d { show \"A\", n, zeros(1.5, 3) } } else { wait 1 s } }");
    List<Statement> body = program.animations().get(0).body();
    assertEquals(1, body.size());
    assertEquals(
        List.of(new Piece.Text("A4201.5")), ((Drawing.Show) body.get(0)).content().pieces());
  }

  @Test
  void everyStatementKnowsItsSource() {
    Compilation compilation =
        Scripted.compile(Scripted.DIGITS + "animation a on d {\n  repeat 2 { fade to 1 + 2 }\n}");
    Statement.Repeat repeat =
        (Statement.Repeat) compilation.program().animations().get(0).body().get(0);
    SourceMap sources = compilation.sources();
    assertEquals(
        new SourceMap.Origin(new Span(compilation.file(), 4, 3, 4, 11), "repeat 2"),
        sources.of(repeat).orElseThrow());
    assertEquals("fade to 1 + 2", sources.of(repeat.body().get(0)).orElseThrow().text());
    assertEquals("1 + 2", sources.of(repeat.body().get(0), "level").orElseThrow().text());
  }

  @Test
  void aTestStepKeepsTheTimeOfTheOneBefore() {
    String test =
        "input v: 0.00 .. 9.00 animation a on d { show v } test \"t\" { start a at 1 s set v = 1.5 expect d brightness 8 }";
    Compilation compilation = Scripted.compile(Scripted.DIGITS + test);
    List<TestCase.Step> steps = compilation.tests().get(0).steps();
    assertEquals(List.of(0, 1000, 1000), steps.stream().map(TestCase.Step::atMs).toList());
    assertEquals(new TestCase.SetInput(0, 0, new Setting.Value.Number(150)), steps.get(1).action());
  }

  @Test
  void anImportNamesFilesFromItsOwnFolderAndKeepsItsTests(@TempDir Path folder) throws IOException {
    Path parts = Files.createDirectory(folder.resolve("parts"));
    Files.writeString(parts.resolve("dot.pbm"), "P1 1 1 0");
    Files.writeString(
        parts.resolve("board.led"),
        Scripted.MATRIX + "image dot from \"dot.pbm\" test \"theirs\" { expect m \"\" }");
    Compilation compilation =
        Compiler.compile(
            folder.resolve("main.led"), "import \"parts/board.led\" animation a on m { show dot }");
    assertEquals(List.of(), compilation.diagnostics());
    assertEquals(List.of(), compilation.tests());
    assertEquals(
        List.of(folder.resolve("main.led"), parts.resolve("board.led"), parts.resolve("dot.pbm")),
        compilation.dependencies());
  }
}
