package org.ledscript.dsl.internal.generate.common;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the {@code $name} blanks of a generator's own text. */
public final class TextTemplate {
  private static final Pattern BLANK = Pattern.compile("\\$([a-z]+)");

  private TextTemplate() {}

  /** In one pass, so that a value is never read as a template. */
  public static String fill(String template, Map<String, String> values) {
    return BLANK
        .matcher(template)
        .replaceAll(
            blank ->
                Matcher.quoteReplacement(
                    Objects.requireNonNull(values.get(blank.group(1)), blank.group())));
  }
}
