package org.ledscript.dsl.internal.assets.fonts.formats;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to read a font file.
 *
 * @param arrays the name of a C array, or of the upper and the lower half of a double-height font
 * @param size the em in dots, or 0 if not given
 */
public record FontOptions(List<String> arrays, int size, @Nullable Charset charset) {
  public static final FontOptions NONE = new FontOptions(List.of(), 0, null);

  /** What to say of a name that {@link #charset(String)} does not know. */
  public static final String KNOWN_CHARSETS =
      "name one such as \"windows-1251\", \"ISO-8859-2\", \"KOI8-R\" or \"IBM437\"";

  public static Optional<Charset> charset(String name) {
    return name.matches("[A-Za-z][\\w-]*") && Charset.isSupported(name)
        ? Optional.of(Charset.forName(name))
        : Optional.empty();
  }
}
