package org.ledscript.dsl.internal.generate.c;

import java.util.Iterator;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a script's C takes. Its RAM is all in the player's struct, whose size is worked out from the
 * header as written, so that it follows every change to the generator.
 *
 * @param tableBytes for each kind of table, such as "pictures" and "glyphs"
 * @param ramOn8Bit on an AVR, which has pointers of 2 bytes and no padding
 * @param ramOn32Bit where each member is aligned to its size, and a pointer has 4 bytes
 */
public record PlayerSize(Map<String, Integer> tableBytes, int ramOn8Bit, int ramOn32Bit) {
  private static final Pattern COMMENT = Pattern.compile("/\\*.*?\\*/", Pattern.DOTALL);

  /** The head of a struct or union, or one member: a plain one, or the end of such a block. */
  private static final Pattern PIECE = Pattern.compile("[^;{]*[;{]");

  private static final Pattern INTEGER = Pattern.compile("\\bu?int(\\d+)_t\\b");
  private static final Pattern DIMENSION = Pattern.compile("\\[(\\d+)]");

  private record Layout(int size, int alignment) {}

  public static PlayerSize of(CFiles player) {
    String code = COMMENT.matcher(player.files().get(0).text()).replaceAll("");
    String members = code.substring(code.indexOf('{', code.lastIndexOf("typedef struct")) + 1);
    return new PlayerSize(player.tableBytes(), size(members, 2, 1), size(members, 4, 4));
  }

  private static int size(String members, int pointerBytes, int mostAlignment) {
    Iterator<String> pieces = PIECE.matcher(members).results().map(MatchResult::group).iterator();
    return block(pieces, false, pointerBytes, mostAlignment).size;
  }

  /** Reads members up to the end of their block, with the dimensions after it. */
  private static Layout block(
      Iterator<String> pieces, boolean isUnion, int pointerBytes, int mostAlignment) {
    int size = 0;
    int alignment = 1;
    String piece = pieces.next();
    for (; !piece.contains("}"); piece = pieces.next()) {
      Layout member;
      if (piece.endsWith("{")) {
        member = block(pieces, piece.contains("union"), pointerBytes, mostAlignment);
      } else {
        int bytes = piece.contains("*") ? pointerBytes : bytesOf(piece, pointerBytes);
        member = new Layout(bytes * count(piece), Math.min(bytes, mostAlignment));
      }
      size = isUnion ? Math.max(size, member.size) : padded(size, member.alignment) + member.size;
      alignment = Math.max(alignment, member.alignment);
    }
    return new Layout(padded(size, alignment) * count(piece), alignment);
  }

  /** What is neither an integer of stated width nor a bool is an enum, and so an int. */
  private static int bytesOf(String member, int intBytes) {
    Matcher integer = INTEGER.matcher(member);
    if (integer.find()) {
      return Integer.parseInt(integer.group(1)) / Byte.SIZE;
    }
    return member.strip().startsWith("bool ") ? 1 : intBytes;
  }

  private static int count(String member) {
    return DIMENSION
        .matcher(member)
        .results()
        .mapToInt(dimension -> Integer.parseInt(dimension.group(1)))
        .reduce(1, (a, b) -> a * b);
  }

  private static int padded(int size, int alignment) {
    return (size + alignment - 1) / alignment * alignment;
  }
}
