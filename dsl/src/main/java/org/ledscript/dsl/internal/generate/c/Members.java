package org.ledscript.dsl.internal.generate.c;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.dsl.internal.generate.common.Identifiers;

/** The members of the player's struct. Those that no code mentions are left out. */
final class Members {
  private record Member(
      String name, String declaration, int size, boolean isArray, String comment) {}

  private final Map<String, Member> members = new LinkedHashMap<>();
  private final Map<List<Object>, String> shared = new HashMap<>();
  private final Identifiers names = new Identifiers();

  /** A member that the player's files name. */
  void add(String name, Object type, String comment, int... dimensions) {
    int size = type instanceof IntType number ? number.bytes() : type.equals("bool") ? 1 : 4;
    StringBuilder declaration =
        new StringBuilder(type + (type.toString().endsWith("*") ? "" : " ") + name);
    for (int dimension : dimensions) {
      // C has no empty arrays.
      declaration.append('[').append(Math.max(1, dimension)).append(']');
      size *= Math.max(1, dimension);
    }
    members.put(name, new Member(name, declaration + ";", size, dimensions.length > 0, comment));
  }

  /**
   * A member for the script's own use, as {@code p->name}. The same key gives the same member.
   *
   * @param wanted begins with a word that keeps it apart from keywords and the player's members
   */
  String variable(Object key, String wanted, Object type, String comment, int... dimensions) {
    return shared.computeIfAbsent(
        List.of(key, wanted, type, Arrays.toString(dimensions)),
        unused -> {
          String name = names.unique(Identifiers.legal(wanted));
          add(name, type, comment, dimensions);
          return "p->" + name;
        });
  }

  /** Single values come first, where an AVR reaches them cheaply, and the widest first, to pack. */
  void declare(Code code, Set<String> mentioned) {
    members.values().stream()
        .filter(member -> mentioned.contains("->" + member.name))
        .sorted(
            Comparator.comparing(Member::isArray)
                .thenComparing(member -> member.isArray ? member.size : -member.size))
        .forEach(
            member ->
                code.line(
                    member.declaration
                        + (member.comment.isEmpty() ? "" : " " + Comments.inC(member.comment))));
  }
}
