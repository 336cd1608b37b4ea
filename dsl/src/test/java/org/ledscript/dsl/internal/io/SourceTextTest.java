package org.ledscript.dsl.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Span;

class SourceTextTest {
  private static final Path FILE = Path.of("x.led");
  private static final String TEXT = "const a = 1\nconst b = \"5 °C\"\n";

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true"})
  void readsEachEncodingAndSavesItAgain(Charset charset, boolean bom) throws BadFileException {
    for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
      byte[] bytes = ((bom ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd)).getBytes(charset);
      SourceText source = SourceText.decode(bytes);
      assertEquals(TEXT, source.text());
      assertArrayEquals(bytes, source.encode(TEXT));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16LE,false,UTF-16 without",
    "UTF-16BE,false,UTF-16 without",
    "UTF-32LE,true,UTF-32",
    "UTF-32BE,true,UTF-32",
    "windows-1252,false,Windows-1252"
  })
  void namesAnEncodingThatItRefuses(Charset charset, boolean bom, String name) {
    String message = refusal(((bom ? "\uFEFF" : "") + TEXT).getBytes(charset)).message();
    assertTrue(message.contains(name), message);
  }

  @Test
  void pointsAtTheFirstByteOfALegacyCodePage() {
    byte[] bytes = TEXT.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252"));
    assertEquals(new Span(FILE, 2, 14, 2, 15), refusal(bytes).span());
  }

  @Test
  void refusesAScriptOneByteOverTheLimit(@TempDir Path folder)
      throws IOException, BadFileException {
    Path file = Files.write(folder.resolve("a.led"), " ".repeat(8 << 20).getBytes(UTF_8));
    assertEquals(8 << 20, SourceText.read(file).text().length());
    Files.write(file, " ".repeat((8 << 20) + 1).getBytes(UTF_8));
    BadFileException fault = assertThrows(BadFileException.class, () -> SourceText.read(file));
    assertEquals(DiagnosticId.LIMIT_EXCEEDED, fault.in(file).id());
  }

  private static Diagnostic refusal(byte[] bytes) {
    return assertThrows(BadFileException.class, () -> SourceText.decode(bytes)).in(FILE);
  }
}
