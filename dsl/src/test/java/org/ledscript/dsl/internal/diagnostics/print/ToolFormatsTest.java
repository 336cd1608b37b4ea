package org.ledscript.dsl.internal.diagnostics.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.json.JSONTokener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Span;

class ToolFormatsTest {
  private static final Path BASE = Path.of("project").toAbsolutePath();
  private static final Span SPAN = new Span(BASE.resolve("my signs/a,b%.led"), 3, 11, 3, 17);
  private static final Diagnostic AWKWARD =
      new Diagnostic(
          DiagnosticId.UNUSED,
          SPAN,
          "\"{0}\" is 100%\n::error::é",
          "mend it",
          List.of(new Diagnostic.Fix("Use 10 MHz", SPAN, "10 MHz")));

  @Test
  void jsonHasTheDocumentedFields() {
    assertEquals(
        JsonParser.parseString(
            """
            [{"file": "my signs/a,b%.led", "line": 3, "column": 11, "endLine": 3, "endColumn": 17,
              "severity": "warning", "id": "unused",
              "message": "\\"{0}\\" is 100%\\n::error::é; mend it"}]
            """),
        JsonParser.parseString(JsonPrinter.print(BASE, List.of(AWKWARD))));
    assertEquals("[]\n", JsonPrinter.print(BASE, List.of()));
  }

  @Test
  void anAnnotationStaysOneCommand() {
    assertEquals(
        "::warning file=my signs/a%2Cb%25.led,line=3,endLine=3,col=11,endColumn=17,title=unused"
            + "::\"{0}\" is 100%25%0A::error::é; mend it\n",
        GithubPrinter.print(BASE, List.of(AWKWARD)));
  }

  @Test
  void anAnnotationOfSeveralLinesHasNoColumns() {
    Span span = new Span(BASE.resolve("a.led"), 3, 11, 4, 2);
    assertEquals(
        "::error file=a.led,line=3,endLine=4,title=syntax::wrong; mend it\n",
        GithubPrinter.print(
            BASE, List.of(new Diagnostic(DiagnosticId.SYNTAX, span, "wrong", "mend it"))));
  }

  @Test
  void annotationsNameAFileFromTheRootOfItsRepository(@TempDir Path repository) throws IOException {
    Files.createDirectory(repository.resolve(".git"));
    Path here = Files.createDirectories(repository.resolve("firmware/art"));
    Files.writeString(here.resolve(".git"), "gitdir: ../../.git/modules/art\n");
    Span span = new Span(Files.createFile(here.resolve("a.led")), 1, 1, 1, 2);
    List<Diagnostic> found = List.of(new Diagnostic(DiagnosticId.SYNTAX, span, "wrong", "mend it"));
    for (Path base : List.of(here, repository.getParent())) {
      assertTrue(GithubPrinter.print(base, found).startsWith("::error file=firmware/art/a.led,"));
      assertTrue(SarifPrinter.print(base, found).contains("\"uri\": \"firmware/art/a.led\""));
    }
  }

  @Test
  void sarifEscapesPathsAndPlaceholders() {
    JSONObject log = new JSONObject(SarifPrinter.print(BASE, List.of(AWKWARD)));
    String result = "/runs/0/results/0";
    assertEquals(
        "my%20signs/a%2Cb%25.led",
        log.query(result + "/locations/0/physicalLocation/artifactLocation/uri"));
    assertEquals("\"{{0}}\" is 100%\n::error::é; mend it", log.query(result + "/message/text"));
    assertEquals(
        "10 MHz",
        log.query(result + "/fixes/0/artifactChanges/0/replacements/0/insertedContent/text"));
    assertEquals("unused", log.query("/runs/0/tool/driver/rules/0/id"));
  }

  @Test
  void sarifMeetsItsSchema() throws IOException {
    List<Diagnostic> all = new ArrayList<>(List.of(AWKWARD));
    for (DiagnosticId id : DiagnosticId.values()) {
      all.add(new Diagnostic(id, new Span(BASE.resolveSibling("a b.led"), 1, 1, 1, 1), "a", "b"));
    }
    Schema schema = sarifSchema();
    schema.validate(new JSONObject(SarifPrinter.print(BASE, all)));
    schema.validate(new JSONObject(SarifPrinter.print(BASE, List.of())));
    JSONObject spoilt = new JSONObject(SarifPrinter.print(BASE, all).replace("startLine", "line"));
    assertThrows(ValidationException.class, () -> schema.validate(spoilt));
  }

  private static Schema sarifSchema() throws IOException {
    try (InputStream in =
        ToolFormatsTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      JSONObject schema = new JSONObject(new JSONTokener(in));
      // With an id, the validator would resolve the schema's own references over the network.
      schema.remove("$id");
      return SchemaLoader.load(schema);
    }
  }
}
