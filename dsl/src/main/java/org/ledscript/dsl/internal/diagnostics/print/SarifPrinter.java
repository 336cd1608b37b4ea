package org.ledscript.dsl.internal.diagnostics.print;

import com.google.common.net.PercentEscaper;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Explanation;
import org.ledscript.dsl.internal.diagnostics.Span;

/** Prints diagnostics as a SARIF 2.1.0 log, with a rule for each id that occurs. */
public final class SarifPrinter {
  private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
  private static final PercentEscaper URI_PATH = new PercentEscaper("-._~/", false);

  private final Path base;

  private SarifPrinter(Path base) {
    this.base = base;
  }

  public static String print(Path base, List<Diagnostic> diagnostics) {
    JsonObject log = new JsonObject();
    log.addProperty("$schema", SCHEMA);
    log.addProperty("version", "2.1.0");
    log.add("runs", array(List.of(new SarifPrinter(base).run(diagnostics))));
    return Json.text(log);
  }

  private JsonObject run(List<Diagnostic> diagnostics) {
    List<DiagnosticId> ids = diagnostics.stream().map(Diagnostic::id).distinct().sorted().toList();
    JsonObject driver = new JsonObject();
    driver.addProperty("name", "ledscript");
    driver.add("rules", array(ids.stream().map(SarifPrinter::rule).toList()));
    JsonObject run = object("tool", object("driver", driver));
    run.addProperty("columnKind", "unicodeCodePoints");
    run.add(
        "results", array(diagnostics.stream().map(d -> result(d, ids.indexOf(d.id()))).toList()));
    return run;
  }

  private static JsonObject rule(DiagnosticId id) {
    Explanation explanation = Explanation.of(id);
    JsonObject rule = new JsonObject();
    rule.addProperty("id", id.text());
    rule.add("shortDescription", text(explanation.summary()));
    rule.add("fullDescription", text(explanation.summary()));
    JsonObject help = text(explanation.text());
    help.addProperty("markdown", explanation.markdown());
    rule.add("help", help);
    JsonObject configuration = new JsonObject();
    configuration.addProperty("level", id.severity().text());
    rule.add("defaultConfiguration", configuration);
    return rule;
  }

  private JsonObject result(Diagnostic diagnostic, int ruleIndex) {
    JsonObject result = new JsonObject();
    result.addProperty("ruleId", diagnostic.id().text());
    result.addProperty("ruleIndex", ruleIndex);
    result.addProperty("level", diagnostic.id().severity().text());
    result.add("message", message(diagnostic.fullMessage()));
    JsonObject place = object("artifactLocation", artifact(diagnostic.span()));
    place.add("region", region(diagnostic.span()));
    result.add("locations", array(List.of(object("physicalLocation", place))));
    if (!diagnostic.fixes().isEmpty()) {
      result.add("fixes", array(diagnostic.fixes().stream().map(this::fix).toList()));
    }
    return result;
  }

  private JsonObject fix(Diagnostic.Fix fix) {
    JsonObject replacement = object("deletedRegion", region(fix.span()));
    replacement.add("insertedContent", text(fix.replacement()));
    JsonObject change = object("artifactLocation", artifact(fix.span()));
    change.add("replacements", array(List.of(replacement)));
    JsonObject result = object("description", message(fix.title()));
    result.add("artifactChanges", array(List.of(change)));
    return result;
  }

  private JsonObject artifact(Span span) {
    Path file = Repositories.relative(base, span.file());
    JsonObject artifact = new JsonObject();
    artifact.addProperty(
        "uri",
        file.isAbsolute()
            ? file.toUri().toASCIIString()
            : URI_PATH.escape(FileNames.withSlashes(file)));
    return artifact;
  }

  private static JsonObject region(Span span) {
    JsonObject region = new JsonObject();
    region.addProperty("startLine", span.line());
    region.addProperty("startColumn", span.column());
    region.addProperty("endLine", span.endLine());
    region.addProperty("endColumn", span.endColumn());
    return region;
  }

  /** In a SARIF message {@code {0}} is a placeholder and {@code [a](b)} is a link. */
  private static JsonObject message(String text) {
    return text(text.replace("{", "{{").replace("}", "}}").replace("](", "\\]("));
  }

  private static JsonObject text(String text) {
    JsonObject object = new JsonObject();
    object.addProperty("text", text);
    return object;
  }

  private static JsonObject object(String name, JsonElement value) {
    JsonObject object = new JsonObject();
    object.add(name, value);
    return object;
  }

  private static JsonArray array(List<JsonObject> items) {
    JsonArray array = new JsonArray();
    items.forEach(array::add);
    return array;
  }
}
