package org.ledscript.dsl.internal.tools.templates;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** A starter script, with {@code refresh} and a test. */
public enum Template {
  MATRIX("A scrolling sign on four MAX7219 8x8 modules"),
  DIGITS("A reading on eight 7-segment digits with a MAX7219"),
  MAX6951("A voltmeter with a blinking alarm on a MAX6951"),
  HCMS("A status line on an eight-character HCMS display");

  private final String description;

  Template(String description) {
    this.description = description;
  }

  /** The name that users type. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return description;
  }

  public String fileName() {
    return id() + ".led";
  }

  public String text() {
    try (InputStream in = Template.class.getResourceAsStream(fileName())) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
