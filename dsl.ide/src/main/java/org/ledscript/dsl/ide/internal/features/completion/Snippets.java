package org.ledscript.dsl.ide.internal.features.completion;

import java.util.Map;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.AnimationDeclaration;
import org.ledscript.dsl.internal.ast.ChainDeclaration;
import org.ledscript.dsl.internal.ast.DisplayDeclaration;

/** Whole declarations, statements and properties, in the protocol's snippet syntax. */
final class Snippets {
  private static final String BLOCK = " {\n\t$0\n}";

  private static final Map<String, String> DECLARATIONS =
      Map.ofEntries(
          Map.entry("chain", "chain ${1:bus} {\n\tchips ${2:4} * ${3:MAX7219}\n\trefresh 2 s$0\n}"),
          Map.entry(
              "display", "display ${1:sign}: ${2|matrix,digits,characters,leds|} on ${3:<chain>}"),
          Map.entry(
              "zone", "zone ${1:corner}: ${2:<target>} at ${3:0}, ${4:0} size ${5:8}, ${6:8}"),
          Map.entry(
              "font",
              "font ${1:own} extends standard {\n\tglyph \"${2:T}\" {\n\t\t|$0###|\n\t\t|.#.|\n\t\t|.#.|\n\t}\n}"),
          Map.entry(
              "image",
              "image ${1:icon} {\n\t|$0.###.|\n\t|#...#|\n\t|#...#|\n\t|#...#|\n\t|.###.|\n}"),
          Map.entry("input", "input ${1:value}: ${2:0} .. ${3:100}"),
          Map.entry("const", "const ${1:step} = ${2:40 ms}"),
          Map.entry("animation", "animation ${1:main} on ${2:<target>}" + BLOCK),
          Map.entry(
              "test",
              "test \"${1:it starts}\" {\n\tstart ${2:<animation>}\n\texpect ${3:<target>} \"$0\"\n}"),
          Map.entry("import", "import \"$0\""),
          Map.entry("allow", "allow \"$1\" because \"$0\""));

  private static final Map<String, String> INSIDE =
      Map.ofEntries(
          Map.entry("forever", "forever" + BLOCK),
          Map.entry("parallel", "parallel" + BLOCK),
          Map.entry("repeat", "repeat ${1:3}" + BLOCK),
          Map.entry("for", "for ${1:i} in ${2:0} .. ${3:7}" + BLOCK),
          Map.entry("if", "if $1" + BLOCK),
          Map.entry("while", "while $1" + BLOCK),
          Map.entry("until", "until $1" + BLOCK),
          Map.entry("on", "on ${1:<target>}" + BLOCK),
          Map.entry("blink", "blink $1 for ${2:3 s}"),
          Map.entry("bar", "bar $1 in ${2:0} .. ${3:100}"),
          Map.entry("fade", "fade to ${1:0}"),
          Map.entry("glyph", "glyph \"$1\" {\n\t|$0.....|\n" + "\t|.....|\n".repeat(6) + "}"),
          Map.entry("drivers", "drivers external"));

  private Snippets() {}

  /** The form that a keyword begins, naming the script's first chain, display or animation. */
  static Optional<String> of(String keyword, boolean atTop, VisibleNames scope) {
    return Optional.ofNullable((atTop ? DECLARATIONS : INSIDE).get(keyword))
        .map(
            snippet ->
                snippet
                    .replace("<chain>", scope.first(ChainDeclaration.class, "bus"))
                    .replace("<target>", scope.first(DisplayDeclaration.class, "sign"))
                    .replace("<animation>", scope.first(AnimationDeclaration.class, "main")));
  }
}
