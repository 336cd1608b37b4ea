package org.ledscript.dsl.internal.lower.animation;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The ASCII character that stands for another in a text input that is {@code approximate}. */
final class LookAlikes {
  private static final int FIRST_ACCENTED = 0xC0;
  private static final int LAST_ACCENTED = 0x17F;

  /** For each, those that Unicode does not decompose into it and an accent. */
  private static final Map<Character, String> OTHERS =
      Map.ofEntries(
          Map.entry('\'', "‘’‚‛′´‹›"),
          Map.entry('"', "“”„‟″«»"),
          Map.entry('-', "‐‑‒–—―−"),
          Map.entry(' ', "\u00A0\u2002\u2003\u2007\u2009\u202F"),
          Map.entry('x', "×"),
          Map.entry('D', "ÐĐ"),
          Map.entry('d', "đ"),
          Map.entry('H', "Ħ"),
          Map.entry('h', "ħ"),
          Map.entry('i', "ı"),
          Map.entry('L', "ŁĿ"),
          Map.entry('l', "łŀ"),
          Map.entry('O', "Ø"),
          Map.entry('o', "ø"),
          Map.entry('S', "Ș"),
          Map.entry('s', "ș"),
          Map.entry('T', "ŦȚ"),
          Map.entry('t', "ŧț"));

  private LookAlikes() {}

  /** By code point, for those that the alphabet lacks. */
  static Map<Integer, Integer> beyond(String alphabet) {
    Map<Integer, Integer> plain = new TreeMap<>();
    for (int letter = FIRST_ACCENTED; letter <= LAST_ACCENTED; letter++) {
      int base =
          Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD).codePointAt(0);
      if (base <= '~') {
        plain.put(letter, base);
      }
    }
    OTHERS.forEach(
        (ascii, others) -> others.codePoints().forEach(other -> plain.put(other, (int) ascii)));
    plain.keySet().removeIf(character -> alphabet.indexOf(character) >= 0);
    return Collections.unmodifiableMap(plain);
  }
}
