package org.ledscript.dsl.internal.assets.fonts;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.io.BadFileException;

/** The dot glyphs of a font. A font can have tens of thousands, so each is made when asked for. */
public interface GlyphSource {
  /** One glyph, whose advance is known before its dots are. */
  record Entry(int advance, Maker maker) {
    public static Entry of(GlyphShape shape) {
      return new Entry(shape.advance(), () -> shape);
    }
  }

  /** Makes a glyph's dots, or finds that they are damaged or too many. */
  @FunctionalInterface
  interface Maker {
    GlyphShape make() throws BadFileException;
  }

  Optional<Entry> find(int codePoint);

  /** In no order, and each once. */
  IntStream codePoints();

  static GlyphSource of(Map<Integer, Entry> entries) {
    return new GlyphSource() {
      @Override
      public Optional<Entry> find(int codePoint) {
        return Optional.ofNullable(entries.get(codePoint));
      }

      @Override
      public IntStream codePoints() {
        return entries.keySet().stream().mapToInt(Integer::intValue);
      }
    };
  }

  /** These glyphs, and those of the base for other characters. */
  default GlyphSource over(GlyphSource base) {
    GlyphSource own = this;
    return new GlyphSource() {
      @Override
      public Optional<Entry> find(int codePoint) {
        return own.find(codePoint).or(() -> base.find(codePoint));
      }

      @Override
      public IntStream codePoints() {
        return IntStream.concat(
            own.codePoints().filter(c -> base.find(c).isEmpty()), base.codePoints());
      }
    };
  }
}
