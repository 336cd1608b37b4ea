package org.ledscript.dsl.internal.diagnostics.print;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.Span;

/** Prints diagnostics as one JSON array. */
public final class JsonPrinter {
  private JsonPrinter() {}

  public static String print(Path base, List<Diagnostic> diagnostics) {
    JsonArray all = new JsonArray();
    for (Diagnostic diagnostic : diagnostics) {
      Span span = diagnostic.span();
      JsonObject one = new JsonObject();
      one.addProperty("file", FileNames.shown(base, span.file()));
      one.addProperty("line", span.line());
      one.addProperty("column", span.column());
      one.addProperty("endLine", span.endLine());
      one.addProperty("endColumn", span.endColumn());
      one.addProperty("severity", diagnostic.id().severity().text());
      one.addProperty("id", diagnostic.id().text());
      one.addProperty("message", diagnostic.fullMessage());
      all.add(one);
    }
    return Json.text(all);
  }
}
