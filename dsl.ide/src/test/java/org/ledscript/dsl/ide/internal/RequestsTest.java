package org.ledscript.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ledscript.dsl.ide.internal.Editor.answer;
import static org.ledscript.dsl.ide.internal.Editor.codes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.ide.internal.protocol.GenerateParams;
import org.ledscript.dsl.ide.internal.protocol.Generated;
import org.ledscript.dsl.ide.internal.protocol.InputControl;
import org.ledscript.dsl.ide.internal.protocol.LiveRequest;
import org.ledscript.dsl.ide.internal.protocol.LiveView;
import org.ledscript.dsl.ide.internal.protocol.ScriptParams;
import org.ledscript.dsl.ide.internal.protocol.TestEntry;
import org.ledscript.dsl.ide.internal.protocol.TestParams;
import org.ledscript.dsl.ide.internal.protocol.TestRun;

/** The server's own requests. */
class RequestsTest extends EditorTest {
  private static final String LEVEL =
      "input level: 0.0 .. 3.2 = 0.2\n" + main("bar level in 0.0 .. 3.2 wait 100 ms clear");

  @Test
  void thePreviewPlaysTheUnsavedTextWithTheChosenInputs() {
    editor.type(LEVEL);
    LiveView view = set("level", "0.5");
    assertEquals(
        List.of(new InputControl("level", "number", "0.5", 0, 32, 1, 0, 0, 0)),
        view.history().inputs());
    assertEquals("#####...", topRow(view));
  }

  @Test
  void eachItemOfAListHasAControl() {
    editor.type("input on_[3]: flag\n" + main("for i in 0 .. 2 { if on_[i] { dot i, 0 } }"));
    LiveView view = set("on_[2]", "true");
    assertEquals(
        List.of("on_[0] false", "on_[1] false", "on_[2] true"),
        view.history().inputs().stream().map(item -> item.name() + " " + item.value()).toList());
    assertEquals("..#.....", topRow(view));
  }

  @Test
  void aScriptWithErrorsHasNoPreview() {
    editor.type(main("play nothing"));
    LiveView view = set("level", "1");
    assertNull(view.now());
    assertTrue(view.problem().startsWith("main.led, line 3: "), view.problem());
  }

  @Test
  void aChangedImageOrFontFileIsNoticed() throws IOException {
    save("logo.pbm", "P1 1 1 0");
    assertEquals(List.of(), editor.type("image logo from \"logo.pbm\"\n" + main("show logo")));
    save("logo.pbm", "P1 33 1 " + "0".repeat(33));
    editor.await(
        editor.script.getUri(),
        params -> codes(params.getDiagnostics()).equals(List.of("does-not-fit")));

    assertEquals(
        List.of("file-unreadable"),
        codes(editor.type("font f from \"f.bdf\"\n" + main("show \"A\" font f"))));
    save(
        "f.bdf",
        "STARTFONT 2.1\nFONTBOUNDINGBOX 1 1 0 0\nSTARTPROPERTIES 2\nFONT_ASCENT 1\nFONT_DESCENT 0\nENDPROPERTIES\nCHARS 1\n"
            + "STARTCHAR A\nENCODING 65\nDWIDTH 1 0\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\nENDFONT\n");
    editor.await(editor.script.getUri(), params -> params.getDiagnostics().isEmpty());
  }

  @Test
  void testsRunOneByOneOrAll() {
    editor.type(
        main("show \"A\"")
            + "test \"good\" { start main expect sign \"A\" }\ntest \"bad\" { start main expect sign \"B\" }");
    List<TestRun.Outcome> all =
        answer(editor.server.test(new TestParams(editor.script.getUri(), null))).outcomes();
    assertEquals(List.of(true, false), all.stream().map(TestRun.Outcome::passed).toList());
    assertTrue(all.get(1).report().startsWith("line 5: "), all.get(1).report());
    TestRun.Failure failure = all.get(1).failure();
    assertEquals("expect sign \"B\"", editor.textAt(failure.range()));
    // The top rows of B and of A.
    assertEquals(
        List.of("|####.", "|.###."),
        Stream.of(failure.expected(), failure.actual())
            .map(picture -> picture.substring(0, 6))
            .toList());
    assertEquals(
        List.of("good"),
        answer(editor.server.test(new TestParams(editor.script.getUri(), "good")))
            .outcomes()
            .stream()
            .map(TestRun.Outcome::name)
            .toList());
    assertEquals(
        List.of("good", "bad"),
        answer(editor.server.tests(new ScriptParams(editor.script.getUri()))).stream()
            .map(TestEntry::name)
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "c, , main.c main.h",
    "java, my.signs, my/signs/Main.java",
    "arduino, , main/main.c main/main.h main/main.ino main/main_arduino.h"
  })
  void codeIsGenerated(String target, String javaPackage, String names) {
    editor.type(LEVEL);
    List<Generated.File> files = generate(target, javaPackage).files();
    assertEquals(
        names, files.stream().map(Generated.File::name).sorted().collect(Collectors.joining(" ")));
    files.forEach(file -> assertEquals(file.name().endsWith(".ino"), file.starter()));
  }

  @Test
  void anEsphomeComponentIsGenerated() {
    editor.type(LEVEL);
    List<String> names =
        generate("esphome", null).files().stream().map(Generated.File::name).toList();
    assertTrue(names.contains("components/ledscript_main/__init__.py"), names::toString);
  }

  @Test
  void whatCannotBeGeneratedIsExplained() {
    editor.type(LEVEL);
    assertTrue(generate("java", "my signs").problem().contains("my signs"));
    editor.type(Editor.BOARD);
    assertTrue(generate("c", null).problem().contains("no animation"));
  }

  @Test
  void theServerWritesIntoAFolderButNeverOverTheUsersFiles(@TempDir Path out) throws IOException {
    editor.type(LEVEL);
    GenerateParams params = new GenerateParams(editor.script.getUri(), "c", null, out.toString());
    Path mine = Files.writeString(out.resolve("main.c"), "int main;");
    assertTrue(answer(editor.server.generate(params)).problem().startsWith(mine + ": "));
    assertEquals("int main;", Files.readString(mine));
    assertFalse(Files.exists(out.resolve("main.h")));

    Files.delete(mine);
    assertEquals(2, answer(editor.server.generate(params)).files().size());
    assertTrue(Files.readString(mine).contains("main_tick("));
  }

  private Generated generate(String target, String javaPackage) {
    return answer(
        editor.server.generate(new GenerateParams(editor.script.getUri(), target, javaPackage)));
  }

  /** Sets an input at the start of a new live preview. */
  private LiveView set(String name, String value) {
    String session = UUID.randomUUID().toString();
    return answer(
        editor.server.live(
            new LiveRequest(
                session, editor.script.getUri(), "set", 0, name, value, 0, 0, 0, 0, 0, 0)));
  }

  private static String topRow(LiveView view) {
    return view.now().frames().get(0).rows().get(0).substring(0, 8);
  }
}
