package org.ledscript.dsl.internal.lower.animation;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.lower.animation.ContentPart.Choice;
import org.ledscript.dsl.internal.lower.animation.ContentPart.Unit;
import org.ledscript.dsl.internal.lower.animation.ContentPart.Words;
import org.ledscript.runtime.internal.model.program.Piece;

/**
 * Puts content in visual order from left to right, by the Unicode bidirectional algorithm (UAX #9).
 * A content is one paragraph, and its first letter gives the direction.
 */
final class VisualOrder {
  private static final char NUMBER = '0';
  private static final char NEUTRAL = '\uFFFC';
  private static final char LEFT_TO_RIGHT = 'a';
  private static final char RIGHT_TO_LEFT = '\u05D0';

  /** Nothing below Hebrew goes from right to left. */
  private static final int FIRST_RIGHT_TO_LEFT = 0x0590;

  private static final String CONTROLS =
      "\u061C\u200E\u200F\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069";

  /** The JDK has no table of mirror images, but a character and its image differ in one word. */
  private static final Map<String, String> OPPOSITES =
      Map.of(
          "LEFT", "RIGHT",
          "RIGHT", "LEFT",
          "LESS", "GREATER",
          "GREATER", "LESS",
          "SUBSET", "SUPERSET",
          "SUPERSET", "SUBSET");

  private VisualOrder() {}

  /** A text comes back in several parts if it changes direction. Direction marks are dropped. */
  static List<ContentPart> of(List<ContentPart> parts) {
    return needsOrdering(parts) ? of(parts, 0) : parts;
  }

  /** The level around them gives the direction of parts that have no letter. */
  private static List<ContentPart> of(List<ContentPart> parts, int outerLevel) {
    Bidi bidi =
        new Bidi(
            logical(parts),
            outerLevel % 2 == 0
                ? Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT
                : Bidi.DIRECTION_DEFAULT_RIGHT_TO_LEFT);
    List<ContentPart> runs = new ArrayList<>();
    byte[] levels = new byte[bidi.getLength()];
    int offset = 0;
    for (ContentPart part : parts) {
      String text = logical(part);
      for (int start = 0, end = 0; start < text.length(); start = end) {
        int level = bidi.getLevelAt(offset + start);
        while (end < text.length() && bidi.getLevelAt(offset + end) == level) {
          end++;
        }
        levels[runs.size()] = (byte) level;
        runs.add(run(part, text.substring(start, end), level));
      }
      offset += text.length();
    }
    ContentPart[] ordered = runs.toArray(ContentPart[]::new);
    Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
    return List.of(ordered);
  }

  private static ContentPart run(ContentPart part, String text, int level) {
    if (part instanceof Choice choice) {
      return new Choice(
          choice.index(),
          choice.options().stream().map(option -> of(option, level)).toList(),
          choice.place());
    }
    return part instanceof Words words
        ? new Words(shown(text, level), words.lit(), words.place())
        : part;
  }

  /** A text that stands by itself, as in a padded field. */
  static String of(Words words) {
    return logical(of(List.of(words)));
  }

  /** What one of these texts counts as among its neighbours, where it is kept together. */
  private static char standIn(List<String> texts) {
    List<Character> directions =
        texts.stream()
            .flatMap(
                text ->
                    text.codePoints()
                        .filter(c -> isRightToLeft(c) || Character.isLetter(c))
                        .limit(1)
                        .mapToObj(c -> isRightToLeft(c) ? RIGHT_TO_LEFT : LEFT_TO_RIGHT))
            .distinct()
            .toList();
    if (directions.isEmpty()) {
      return String.join("", texts).chars().anyMatch(Character::isDigit) ? NUMBER : NEUTRAL;
    }
    return directions.size() == 1 ? directions.get(0) : NEUTRAL;
  }

  static boolean isRightToLeft(int codePoint) {
    if (codePoint < FIRST_RIGHT_TO_LEFT) {
      return false;
    }
    byte type = Character.getDirectionality(codePoint);
    return type == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || type == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }

  /** Spares most scripts the loading of the algorithm's tables. */
  private static boolean needsOrdering(List<ContentPart> parts) {
    for (ContentPart part : parts) {
      if (part instanceof Choice choice
          ? choice.options().stream().anyMatch(VisualOrder::needsOrdering)
          : needsOrdering(part instanceof Words words ? words.text() : sample((Unit) part))) {
        return true;
      }
    }
    return false;
  }

  private static boolean needsOrdering(String text) {
    for (int i = 0; i < text.length(); i++) {
      int c = text.codePointAt(i);
      if (c >= FIRST_RIGHT_TO_LEFT && (isRightToLeft(c) || CONTROLS.indexOf(c) >= 0)) {
        return true;
      }
    }
    return false;
  }

  private static String logical(List<ContentPart> parts) {
    return parts.stream().map(VisualOrder::logical).collect(Collectors.joining());
  }

  private static String logical(ContentPart part) {
    if (part instanceof Choice choice) {
      return String.valueOf(standIn(choice.options().stream().map(VisualOrder::logical).toList()));
    }
    return part instanceof Words words
        ? words.text()
        : String.valueOf(standIn(List.of(sample((Unit) part))));
  }

  /** A text like those that the unit shows. Inputs and images have no direction. */
  private static String sample(Unit unit) {
    Piece piece = unit.piece();
    if (piece instanceof Piece.Text text) {
      return text.text();
    }
    return piece instanceof Piece.Number || piece instanceof Piece.Steady ? "0" : "";
  }

  /** A run of one level, from left to right. A vowel point stays behind its letter. */
  private static String shown(String run, int level) {
    int[] codePoints = run.codePoints().filter(c -> CONTROLS.indexOf(c) < 0).toArray();
    if (level % 2 == 0) {
      return new String(codePoints, 0, codePoints.length);
    }
    StringBuilder shown = new StringBuilder();
    int end = codePoints.length;
    for (int i = end - 1; i >= 0; i--) {
      if (i == 0 || Character.getType(codePoints[i]) != Character.NON_SPACING_MARK) {
        shown.appendCodePoint(mirrored(codePoints[i]));
        shown.append(new String(codePoints, i + 1, end - i - 1));
        end = i;
      }
    }
    return shown.toString();
  }

  private static int mirrored(int codePoint) {
    if (!Character.isMirrored(codePoint)) {
      return codePoint;
    }
    try {
      return Character.codePointOf(
          Stream.of(Character.getName(codePoint).split("\\b"))
              .map(word -> OPPOSITES.getOrDefault(word, word))
              .collect(Collectors.joining()));
    } catch (IllegalArgumentException noMirrorImage) {
      return codePoint;
    }
  }
}
