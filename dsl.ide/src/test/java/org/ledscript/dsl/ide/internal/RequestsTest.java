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
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.ide.internal.protocol.GenerateParams;
import org.ledscript.dsl.ide.internal.protocol.Generated;
import org.ledscript.dsl.ide.internal.protocol.InputControl;
import org.ledscript.dsl.ide.internal.protocol.Preview;
import org.ledscript.dsl.ide.internal.protocol.PreviewParams;
import org.ledscript.dsl.ide.internal.protocol.Recording;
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
    Preview preview = preview(null, Map.of("level", "0.5"));
    assertEquals(
        List.of(new InputControl("level", "number", "0.5", 0, 32, 1, 0, 0, 0)), preview.inputs());
    assertEquals(List.of("0.0 #####...", "100.0 ........"), topRows(preview));
    assertEquals(100, preview.recording().durationMs());
    assertTrue(preview.recording().ended());
  }

  @Test
  void eachItemOfAListHasAControl() {
    editor.type("input on_[3]: flag\n" + main("for i in 0 .. 2 { if on_[i] { dot i, 0 } }"));
    Preview preview = preview(null, Map.of("on_[2]", "true", "on_[3]", "true"));
    assertEquals(
        List.of("on_[0] flag false", "on_[1] flag false", "on_[2] flag true"), controls(preview));
    assertEquals(List.of("0.0 ..#....."), topRows(preview));
  }

  @Test
  void anInputThatExpiresIsKeptFreshOrWithheld() {
    editor.type(
        "input x: 0 .. 6 expires 1 s\n"
            + main("watch { clear if stale(x) { dot 7, 0 } else { dot x, 0 } }"));
    Preview fresh = preview(null, Map.of("x", "2"));
    assertEquals(List.of("x number 2", "stale(x) flag false"), controls(fresh));
    assertEquals(List.of("0.0 ..#....."), topRows(fresh));
    assertEquals(
        List.of("0.0 .......#"), topRows(preview(null, Map.of("x", "2", "stale(x)", "true"))));
  }

  @Test
  void choicesThatNoLongerHoldAreDropped() {
    editor.type("animation other on sign { invert }\n" + LEVEL);
    Preview preview = preview("gone", Map.of("level", "9.9", "gone", "1"));
    assertEquals("main", preview.animation());
    assertEquals("0.0 ##......", topRows(preview).get(0));
    assertEquals(List.of("0.0 ########"), topRows(preview("other", Map.of())));
  }

  @Test
  void aScriptWithErrorsHasNoPreview() {
    editor.type(main("play nothing"));
    Preview preview = preview(null, null);
    assertNull(preview.recording());
    assertTrue(preview.problem().startsWith("main.led, line 3: "), preview.problem());
  }

  @Test
  void aHugeRecordingIsCutShort() {
    editor.type(
        main("forever { invert wait 10 ms }").replace("4 * MAX7219", "128 * MAX7219 clock 10 MHz"));
    Recording recording = preview(null, null).recording();
    assertFalse(recording.ended());
    assertTrue(recording.durationMs() > 5000 && recording.durationMs() < 30_000);
    assertEquals(recording.durationMs() / 10, recording.frames().size());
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

  private Preview preview(String animation, Map<String, String> inputs) {
    return answer(
        editor.server.preview(new PreviewParams(editor.script.getUri(), animation, inputs, null)));
  }

  private static List<String> controls(Preview preview) {
    return preview.inputs().stream()
        .map(control -> control.name() + " " + control.kind() + " " + control.value())
        .toList();
  }

  private static List<String> topRows(Preview preview) {
    return preview.recording().frames().stream()
        .map(frame -> frame.ms() + " " + frame.rows().get(0).substring(0, 8))
        .toList();
  }
}
