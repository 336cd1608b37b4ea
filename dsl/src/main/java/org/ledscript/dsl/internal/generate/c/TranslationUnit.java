package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.dsl.internal.generate.common.Identifiers;
import org.ledscript.dsl.internal.generate.common.Resources;

/**
 * The C file in the making. Its parts may define more than is needed: only what the API reaches is
 * written, so a script pays for what it uses.
 */
final class TranslationUnit {
  private static final List<String> ALL_FILES =
      List.of(
          ("platform.c canvas.c moving.c effects.c shapes.c rotation.c text.c inputs.c random.c wiring.c"
                  + " alike.c alike_max.c alike_hcms.c hcms.c chips.c chips_max.c chips_hcms.c"
                  + " routines.c one_track.c tracks.c lockstep.c")
              .split(" "));

  /** No name that comes from a script may be one of the player's. */
  private static final Set<String> PLAYER_NAMES =
      ALL_FILES.stream()
          .flatMap(file -> Definition.namesIn(Resources.text(TranslationUnit.class, file)).stream())
          .collect(Collectors.toSet());

  private static final int NUMBERS_PER_LINE = 16;

  private final Api api;
  private final Map<String, String> numberTables = new HashMap<>();
  private final Map<String, String> functions = new HashMap<>();
  private final Members members = new Members();
  private final Identifiers names = new Identifiers();
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final List<String> files = new ArrayList<>();
  private final List<Definition> own = new ArrayList<>();
  private final Map<String, String> replacements = new HashMap<>();

  private String quoting = "";

  TranslationUnit(Api api) {
    this.api = api;
    names.reserve(PLAYER_NAMES);
    names.reserve(api.names());
  }

  Api api() {
    return api;
  }

  Members members() {
    return members;
  }

  /** A new name at file scope. */
  String name(String wanted) {
    return names.unique(Identifiers.legal(wanted));
  }

  /** A new name that ends with the first words of a label. */
  String name(String prefix, String label) {
    String words =
        label.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_").replaceAll("^_|_$", "");
    return name(
        (prefix + (words.isEmpty() ? "of_signs" : words).replaceFirst("(.{12}[^_]{0,8}).*", "$1"))
            .replaceAll("_$", ""));
  }

  /** Notes the script's words for the statement that is being written. */
  void quote(String words) {
    quoting = words;
  }

  String quoting() {
    return quoting;
  }

  void use(Feature feature) {
    features.add(feature);
  }

  void useIf(boolean needed, Feature feature) {
    if (needed) {
      use(feature);
    }
  }

  boolean uses(Feature feature) {
    return features.contains(feature);
  }

  void include(String... playerFiles) {
    files.addAll(List.of(playerFiles));
  }

  /** Puts other text for a macro's name, all through the player's files. */
  void replace(String macro, String text) {
    replacements.put(macro, text);
  }

  void add(Definition definition) {
    own.add(definition);
  }

  /**
   * @param kind what the report counts its bytes under
   */
  void table(String name, Object text, String kind, int bytes) {
    add(new Definition(Definition.Section.TABLES, Set.of(name), text.toString(), kind, bytes));
  }

  /** The name of a table of these numbers. Equal ones are kept once. */
  String numbers(String wanted, String kind, IntType type, int... values) {
    return numberTables.computeIfAbsent(
        type + Arrays.toString(values),
        unused -> {
          String name = name(wanted);
          Code code = new Code().open("static const " + type + " " + name + "[] IN_FLASH =");
          for (int at = 0; at < values.length; at += NUMBERS_PER_LINE) {
            code.line(
                Arrays.stream(values, at, Math.min(values.length, at + NUMBERS_PER_LINE))
                    .mapToObj(value -> IntType.literal(value) + ",")
                    .collect(Collectors.joining(" ")));
          }
          table(name, code.close(";"), kind, values.length * type.bytes());
          return name;
        });
  }

  /**
   * The name of a function of the script. Equal ones are kept once.
   *
   * @param head the signature, with {@code %s} for the name
   */
  String sharedFunction(String wanted, String comment, String head, Object body) {
    return functions.computeIfAbsent(
        head + body,
        unused -> {
          String name = name(wanted);
          function(Definition.Section.SCRIPT, comment, head.formatted(name), body);
          return name;
        });
  }

  void constant(String name, Object value) {
    add(Definition.of(Definition.Section.CONSTANTS, name, "#define " + name + " " + value + "\n"));
  }

  void type(String name, Object type) {
    add(Definition.of(Definition.Section.TYPES, name, "typedef " + type + " " + name + ";\n"));
  }

  /** Adds a function. Its name is the word before the signature's bracket. */
  void function(Definition.Section section, String comment, String signature, Object body) {
    Code code = new Code();
    if (!comment.isEmpty()) {
      code.line(Comments.inC(comment));
    }
    code.line(signature).open("").line(body.toString()).close();
    add(Definition.of(section, signature.replaceFirst(".*?(\\w+)\\(.*", "$1"), code.toString()));
  }

  /** All that the API reaches, by section, each function after those that it calls. */
  List<Definition> needed() {
    Map<String, List<Definition>> byName = new HashMap<>();
    List<Definition> all = new ArrayList<>();
    files.forEach(file -> all.addAll(PlayerFile.read(file, features, this::specialise)));
    all.addAll(own);
    all.forEach(
        definition ->
            definition
                .names()
                .forEach(
                    name ->
                        byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(definition)));
    List<Definition> ordered = new ArrayList<>();
    Map<Definition, Boolean> seen = new IdentityHashMap<>();
    for (Definition definition : all) {
      if (definition.section() == Definition.Section.API) {
        visit(definition, byName, seen, ordered);
      }
    }
    // Only functions need each other in order. The rest reads best as it was defined.
    List<Definition> result = new ArrayList<>();
    Stream.concat(own.stream(), all.stream())
        .filter(definition -> !definition.isFunction() && seen.remove(definition) != null)
        .forEach(result::add);
    ordered.stream().filter(Definition::isFunction).forEach(result::add);
    result.sort(Comparator.comparing(Definition::section));
    return result;
  }

  /**
   * Returns whether the definition needs the script's functions. One of the player's must then
   * stand after them.
   */
  private static boolean visit(
      Definition definition,
      Map<String, List<Definition>> byName,
      Map<Definition, Boolean> seen,
      List<Definition> ordered) {
    Boolean known = seen.putIfAbsent(definition, false);
    if (known != null) {
      return known;
    }
    boolean late = definition.section() == Definition.Section.SCRIPT;
    for (String name : Definition.namesIn(definition.text())) {
      for (Definition needed : byName.getOrDefault(name, List.of())) {
        late |= visit(needed, byName, seen, ordered);
      }
    }
    seen.put(definition, late);
    boolean moves = late && definition.section() == Definition.Section.PLAYER;
    ordered.add(
        moves
            ? new Definition(Definition.Section.API, definition.names(), definition.text(), "", 0)
            : definition);
    return late;
  }

  private String specialise(String text) {
    String result = api.prefixed(text);
    for (Map.Entry<String, String> replacement : replacements.entrySet()) {
      result =
          result.replaceAll(
              "\\b" + replacement.getKey() + "\\b",
              Matcher.quoteReplacement(replacement.getValue()));
    }
    return result;
  }
}
