package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
          "platform.c canvas.c effects.c text.c inputs.c wiring.c alike.c alike_max.c alike_hcms.c hcms.c chips.c chips_max.c chips_hcms.c routines.c one_track.c tracks.c"
              .split(" "));

  /** No name that comes from a script may be one of the player's. */
  private static final Set<String> PLAYER_NAMES =
      ALL_FILES.stream()
          .flatMap(file -> Definition.namesIn(Resources.text(TranslationUnit.class, file)).stream())
          .collect(Collectors.toSet());

  private final Api api;
  private final Members members = new Members();
  private final Identifiers names = new Identifiers();
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final List<String> files = new ArrayList<>();
  private final List<Definition> own = new ArrayList<>();
  private final Map<String, String> replacements = new HashMap<>();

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
    Map<String, Definition> byName = new HashMap<>();
    List<Definition> all = new ArrayList<>();
    files.forEach(file -> all.addAll(PlayerFile.read(file, features, this::specialise)));
    all.addAll(own);
    all.forEach(definition -> definition.names().forEach(name -> byName.put(name, definition)));
    List<Definition> ordered = new ArrayList<>();
    Set<Definition> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Definition definition : all) {
      if (definition.section() == Definition.Section.API) {
        visit(definition, byName, seen, ordered);
      }
    }
    // Only functions need each other in order. The rest reads best as it was defined.
    List<Definition> result = new ArrayList<>();
    Stream.concat(own.stream(), all.stream())
        .filter(definition -> !definition.isFunction() && seen.remove(definition))
        .forEach(result::add);
    ordered.stream().filter(Definition::isFunction).forEach(result::add);
    result.sort(Comparator.comparing(Definition::section));
    return result;
  }

  /** A function of the player that needs the script's routines must stand after them. */
  private static void visit(
      Definition definition,
      Map<String, Definition> byName,
      Set<Definition> seen,
      List<Definition> ordered) {
    if (!seen.add(definition)) {
      return;
    }
    boolean late = false;
    for (String name : Definition.namesIn(definition.text())) {
      Definition needed = byName.get(name);
      if (needed != null && needed != definition) {
        visit(needed, byName, seen, ordered);
        late |= needed.section() == Definition.Section.SCRIPT;
      }
    }
    boolean moves = late && definition.section() == Definition.Section.PLAYER;
    ordered.add(
        moves
            ? new Definition(Definition.Section.API, definition.names(), definition.text(), "", 0)
            : definition);
  }

  private String specialise(String text) {
    String result = api.prefixed(text);
    for (Map.Entry<String, String> replacement : replacements.entrySet()) {
      result = result.replaceAll("\\b" + replacement.getKey() + "\\b", replacement.getValue());
    }
    return result;
  }
}
