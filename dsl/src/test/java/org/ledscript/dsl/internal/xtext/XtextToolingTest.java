package org.ledscript.dsl.internal.xtext;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Inject;
import com.google.inject.Injector;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.GeneratorDelegate;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.testing.IInjectorProvider;
import org.eclipse.xtext.testing.InjectWith;
import org.eclipse.xtext.testing.extensions.InjectionExtension;
import org.eclipse.xtext.testing.util.ParseHelper;
import org.eclipse.xtext.testing.validation.ValidationTestHelper;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ledscript.dsl.internal.LedscriptStandaloneSetup;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Script;

/** The language as a tool sees it that knows only Xtext. */
@ExtendWith(InjectionExtension.class)
@InjectWith(XtextToolingTest.Setup.class)
class XtextToolingTest {
  public static class Setup implements IInjectorProvider {
    @Override
    public Injector getInjector() {
      return LedscriptStandaloneSetup.injector();
    }
  }

  private static final String BOARD = "chain bus { chips MAX7219 }\r\ndisplay d: digits on bus\r\n";
  private static final String GOOD = BOARD + "animation main on d { show 1 font standard }";

  @Inject ParseHelper<Script> parser;
  @Inject ValidationTestHelper validator;
  @Inject GeneratorDelegate generator;
  @Inject XtextResourceSet resources;
  @TempDir Path folder;

  private final InMemoryFileSystemAccess output = new InMemoryFileSystemAccess();

  @Test
  void aGoodScriptHasNoIssues() throws Exception {
    validator.assertNoIssues(parser.parse(GOOD));
  }

  @Test
  void errorsAndWarningsComeAtTheirPlaces() throws Exception {
    String text = BOARD + "animation main on d { /* 😀 */ show nothing }";
    Script script = parser.parse(text);
    validator.assertError(
        script, Literals.SCRIPT, "unknown-name", text.indexOf("nothing"), 7, "named 'nothing'");
    assertEquals(1, validator.validate(script).size());

    text = "input spare: flag\n" + GOOD;
    validator.assertWarning(parser.parse(text), Literals.SCRIPT, "unused", 6, 5, "'spare'");
  }

  @Test
  void aSyntaxErrorComesOnce() throws Exception {
    List<Issue> issues = validator.validate(parser.parse("const a = 1 }"));
    assertEquals(List.of(true), issues.stream().map(Issue::isSyntaxError).toList());
  }

  @Test
  void anErrorInAnImportNamesItsFile() throws Exception {
    Files.writeString(folder.resolve("board.led"), "\nchain bus { chips MAX7219 clock 11 MHz }");
    Script script = saved("import \"board.led\" display d: digits on bus animation a on d { }");
    validator.assertError(script, Literals.SCRIPT, "clock-too-fast", "in board.led, line 2: ");
  }

  @Test
  void theGeneratorWritesCAndJavaOverItsOwnFiles() throws Exception {
    Script script = saved(GOOD);
    generate(script);
    generate(script);
    assertEquals(
        Set.of("DEFAULT_OUTPUTsign.c", "DEFAULT_OUTPUTsign.h", "DEFAULT_OUTPUTSign.java"),
        output.getAllFiles().keySet());
    assertTrue(output.readTextFile("sign.h").toString().contains("sign_tick("));
  }

  @Test
  void theGeneratorWritesNothingForErrors() throws Exception {
    generate(saved(GOOD.replace("show 1", "show 123456789")));
    assertEquals(Set.of(), output.getAllFiles().keySet());
  }

  @Test
  void theGeneratorKeepsAFileOfTheUser() throws Exception {
    output.generateFile("sign.h", "// mine");
    Script script = saved(GOOD);
    assertThrows(IllegalStateException.class, () -> generate(script));
    assertEquals(List.of("// mine"), List.copyOf(output.getAllFiles().values()));
  }

  private Script saved(String text) throws Exception {
    return parser.parse(text, URI.createFileURI(folder.resolve("sign.led").toString()), resources);
  }

  private void generate(Script script) {
    generator.generate(script.eResource(), output, new GeneratorContext());
  }
}
