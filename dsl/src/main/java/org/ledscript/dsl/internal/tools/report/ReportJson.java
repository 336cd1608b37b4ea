package org.ledscript.dsl.internal.tools.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.datasheet.QuantityText;
import org.ledscript.dsl.internal.analysis.datasheet.Skipped;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.diagnostics.print.FileNames;
import org.ledscript.dsl.internal.diagnostics.print.Json;
import org.ledscript.dsl.internal.generate.c.PlayerSize;

/** The report for tools. Its names are released: never rename or remove one. */
final class ReportJson {
  private ReportJson() {}

  static String print(Report report, Path base) {
    JsonObject root = new JsonObject();
    root.addProperty("file", FileNames.shown(base, report.file));
    root.addProperty("errors", report.findings.errors());
    root.addProperty("warnings", report.findings.warnings());
    root.add("chains", array(report.chains, chain -> chain(chain, base)));
    root.add("table_bytes", tables(report.playerSize.map(PlayerSize::tableBytes).orElse(Map.of())));
    root.addProperty("ram_bytes_8bit", report.playerSize.map(PlayerSize::ramOn8Bit).orElse(null));
    root.addProperty("ram_bytes_32bit", report.playerSize.map(PlayerSize::ramOn32Bit).orElse(null));
    root.add("not_checked", array(report.skipped, ReportJson::skipped));
    return Json.text(root);
  }

  private static JsonObject chain(ChainFigures figures, Path base) {
    JsonObject json = new JsonObject();
    json.addProperty("name", figures.chain().name());
    number(json, "mean_ma", figures.meanMilliamps());
    number(json, "peak_ma", figures.peakMilliamps());
    number(json, "budget_ma", figures.chain().electrics().budgetMilliamps());
    SourceMap.Origin origin = figures.worstFrame();
    json.add("worst_frame", origin == null ? null : place(origin.span(), base));
    json.addProperty("clock_hz", figures.chain().clockHz());
    number(json, "rewrite_ms", figures.rewriteMs());
    number(json, "longest_update_ms", figures.longestUpdateMs());
    number(json, "bus_load", figures.busLoad());
    json.add("chips", array(figures.chips(), ReportJson::chip));
    return json;
  }

  private static JsonObject chip(ChipFigures chip) {
    JsonObject json = new JsonObject();
    json.addProperty("name", chip.name());
    json.addProperty("part", chip.part());
    json.addProperty("lit", chip.lit());
    json.addProperty("brightness", chip.brightness());
    number(json, "segment_ma", chip.segmentMilliamps());
    number(json, "mean_ma", chip.meanMilliamps());
    number(json, "power_w", chip.watts());
    number(json, "power_limit_w", chip.limitWatts());
    number(json, "max_ambient_c", chip.maxAmbientCelsius());
    json.addProperty("scan_digits", chip.scanDigits());
    number(json, "scan_hz", chip.scanHz());
    number(json, "oscillator_hz", chip.oscillatorHz());
    number(json, "blink_slow_hz", chip.slowBlinkHz());
    number(json, "blink_fast_hz", chip.fastBlinkHz());
    return json;
  }

  private static JsonObject tables(Map<String, Integer> bytes) {
    JsonObject json = new JsonObject();
    bytes.forEach(json::addProperty);
    return json;
  }

  private static JsonObject place(Span span, Path base) {
    JsonObject json = new JsonObject();
    json.addProperty("file", FileNames.shown(base, span.file()));
    json.addProperty("line", span.line());
    return json;
  }

  private static JsonObject skipped(Skipped skipped) {
    JsonObject json = new JsonObject();
    json.addProperty("chain", skipped.chain());
    json.addProperty("id", skipped.id().text());
    json.addProperty("what", skipped.subject());
    json.addProperty("needs", skipped.needs());
    return json;
  }

  private static void number(JsonObject json, String name, @Nullable Double value) {
    json.addProperty(name, value == null ? null : new BigDecimal(QuantityText.plain(value)));
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonObject> each) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(each.apply(item)));
    return array;
  }
}
