package org.ledscript.dsl.internal.diagnostics.print;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;

/** The one way in which JSON is written. */
public final class Json {
  private Json() {}

  /** Indented, with nulls kept and a last line feed. */
  public static String text(JsonElement root) {
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(root)
        + "\n";
  }
}
