package org.ledscript.dsl.ide.internal.features.hover;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;

/** One line on each keyword, effect and function. */
public final class Glossary {
  private static final Properties LINES = new Properties();

  static {
    try {
      LINES.load(
          new StringReader(
              Resources.toString(
                  Resources.getResource(Glossary.class, "glossary.properties"),
                  StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Glossary() {}

  public static Optional<String> of(String word) {
    return Optional.ofNullable(LINES.getProperty(word));
  }
}
