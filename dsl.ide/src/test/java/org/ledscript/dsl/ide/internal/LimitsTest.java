package org.ledscript.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ledscript.dsl.ide.internal.Editor.answer;
import static org.ledscript.dsl.ide.internal.Editor.codes;
import static org.ledscript.dsl.ide.internal.EditorTest.main;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ledscript.dsl.ide.internal.protocol.LiveRequest;
import org.ledscript.dsl.ide.internal.server.ScriptServer;

/** A server with 256 MB of heap refuses what is beyond the limits, and lives on. */
class LimitsTest {
  @TempDir static Path folder;
  private static Editor editor;

  static final class SmallServer {
    public static void main(String[] arguments) {
      System.exit(ScriptServer.serve(System.in, System.out));
    }
  }

  @BeforeAll
  static void start() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(
            java,
            "-Xmx256m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Dguice_bytecode_gen_option=DISABLED",
            SmallServer.class.getName());
    command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process server = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    editor =
        new Editor(
            folder,
            new Editor.Link(
                server.getInputStream(),
                server.getOutputStream(),
                server.onExit().thenApply(Process::exitValue)));
    Files.writeString(folder.resolve("huge.pbm"), "P4 100000 100000 ");
    Files.writeString(
        folder.resolve("huge.bdf"),
        "STARTFONT 2.1\nFONTBOUNDINGBOX 99999 99999 0 0\nCHARS 1\nSTARTCHAR A\nENCODING 65\nDWIDTH 1 0\nBBX 99999 99999 0 0\nBITMAP\n");
  }

  @AfterAll
  static void stop() throws IOException {
    editor.close();
  }

  static Stream<Named<String>> excesses() {
    return Stream.of(
        Named.of("blocks", main("repeat 1 {".repeat(20_000) + "‸" + "}".repeat(20_000))),
        Named.of("brackets", "const a = " + "(".repeat(20_000) + "‸"),
        Named.of("operators", "const a = 1" + " + 1".repeat(1001) + "‸"),
        Named.of("chips", "chain bus { chips 2000000000 * MAX‸7219 }"),
        Named.of("size", "const a = 1\n".repeat(750_000) + "‸"),
        Named.of("image", "image hu‸ge from \"huge.pbm\"\n" + main("show huge")),
        Named.of("font", "font hu‸ge from \"huge.bdf\"\n" + main("show \"A\" font huge")));
  }

  @ParameterizedTest
  @MethodSource("excesses")
  void beyondALimit(String script) {
    assertEquals(List.of("limit-exceeded"), codes(editor.type(script)));
    askEverything();
    assertEquals(List.of(), editor.type(main("clear")));
  }

  @Test
  void justWithinTheLimits() {
    String sum = "(".repeat(30) + "1" + " + 0".repeat(990) + " + ‸1" + ")".repeat(30);
    assertEquals(
        List.of(),
        editor.type(
            "const one = 1\n"
                + main("repeat 1 {".repeat(33) + "brightness " + sum + "}".repeat(33))));
    assertEquals("one", editor.completion().get(0).getLabel());
    askEverything();
  }

  private static void askEverything() {
    editor.completion();
    editor.hover();
    answer(editor.documents.semanticTokensFull(new SemanticTokensParams(editor.script)));
    answer(editor.documents.documentSymbol(new DocumentSymbolParams(editor.script)));
    answer(editor.documents.foldingRange(new FoldingRangeRequestParams(editor.script)));
    answer(
        editor.server.live(
            new LiveRequest(
                "s", editor.script.getUri(), "advance", 1000, null, null, 0, 0, 0, 0, 0, 0)));
  }
}
