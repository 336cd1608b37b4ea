package org.ledscript.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.resource.XtextResource;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.diagnostics.print.TextPrinter;
import org.ledscript.dsl.internal.io.ScriptFiles;
import org.ledscript.dsl.internal.io.SourceText;
import org.ledscript.dsl.internal.parse.ScriptResources;
import org.ledscript.dsl.internal.tools.formatting.Formatting;
import org.ledscript.dsl.internal.tools.templates.Template;
import org.ledscript.runtime.internal.simulator.session.Playback;

/** The compiler, the formatter, and the player on whatever compiles. */
final class ScriptSubjects {
  private static final Pattern WORD =
      Pattern.compile("\"[^\"\n]*\"|\\|[#.]+\\||\\d+\\.\\d+|[\\w°]+|[<>=!.][=.]|\\S");
  private static final Pattern COMMENT = Pattern.compile("//.*");
  private static final int PLAYED_MS = 300;
  private static final int EDITS_IN_A_SEED = 5;

  private static final List<String> EDGES =
      List.of(
          "0",
          "1",
          "-1",
          "7",
          "8",
          "15",
          "16",
          "255",
          "256",
          "1024",
          "65536",
          "2147483647",
          "-2147483648",
          "0.001",
          "\"\"",
          "\"😀\"");

  /** What the examples do not show. */
  private static final String RARITIES =
      """
      const n = 2
      chain a { chips n * MAX7221, MAX6951 cset 27 pF rset 56 kOhm supply 5 V budget 1 A ambient 40 °C }
      chain b { chips 2 * HCMS-3916 current 4 mA oscillator 2 MHz supply 3.3 V }
      display m: matrix on a[0..1] { module generic turn 90 mirror place a[0] at 3, 9 rotate 180 font f }
      display d: digits on a[2] { count 4 entry left digit0 left segments "pgfedcba" }
      display l: leds on a[2] { first 4 count 9 }
      display c: characters on b { rows 2 }
      zone z: m at 1, 2 size 7, 8
      font f extends standard { spacing 2 glyph "x" { |#.| |.#| } glyph "x" segments "ab" }
      image i { frame { |#.| } frame { |.#| } }
      input v: -5 .. 40 = 3
      input p: 10 ms .. 90 ms
      input g: image 4, 2
      input t: text 5 chars "ä"
      animation main on z {
          parallel {
              for k in 0 .. n { draw g at k, v % 2 + 1 wait p }
              on d { until v > 4 and not fits(t) { blink hex(v + 5, 2) with pad(v / 2, 3) for 20 ms } }
              on l { bar v in 0 .. 40 left }
              on c { show i, blank("x") with sprite i left every 5 ms scroll t up every p }
          }
          repeat v + 5 { write a[0] intensity = 7 lamptest 1 ms }
      }
      """;

  private final Path file;
  private final List<String> scripts = new ArrayList<>(List.of(RARITIES));

  ScriptSubjects(Path folder) throws IOException {
    file = folder.resolve("script.led");
    Stream.of(Template.values()).map(Template::text).forEach(scripts::add);
    for (Path example : ScriptFiles.find(List.of(Path.of("examples")))) {
      scripts.add(Files.readString(example));
    }
  }

  /** Any bytes, most of which have a syntax error. */
  Fuzz.Subject text() {
    return new Fuzz.Subject(
        bytes -> check(SourceText.decode(bytes).text()),
        scripts.stream().map(text -> text.getBytes(UTF_8)).toList());
  }

  /** The first byte picks a sound script. Each four after it change a word for one of its kind. */
  Fuzz.Subject edits() {
    List<List<String>> split =
        scripts.stream()
            .map(
                text ->
                    WORD.matcher(COMMENT.matcher(text).replaceAll(""))
                        .results()
                        .map(MatchResult::group)
                        .toList())
            .toList();
    return new Fuzz.Subject(
        bytes -> check(bytes.length == 0 ? "" : edit(split, ByteBuffer.wrap(bytes))),
        IntStream.range(0, split.size()).mapToObj(ScriptSubjects::unedited).toList());
  }

  /** Edits of zeros change nothing. They give the fuzzer room, as it lengthens inputs slowly. */
  private static byte[] unedited(int script) {
    return ByteBuffer.allocate(1 + EDITS_IN_A_SEED * Integer.BYTES).put((byte) script).array();
  }

  private static String edit(List<List<String>> split, ByteBuffer edits) {
    List<String> words = new ArrayList<>(split.get((edits.get() & 0xFF) % split.size()));
    while (edits.remaining() >= Integer.BYTES) {
      int place = edits.getChar() % words.size();
      int kind = kind(words.get(place));
      List<String> alike =
          Stream.concat(EDGES.stream(), words.stream())
              .filter(word -> kind(word) == kind)
              .distinct()
              .toList();
      words.set(place, alike.get(edits.getChar() % alike.size()));
    }
    return String.join(" ", words).replace("HCMS - ", "HCMS-");
  }

  private static int kind(String word) {
    char first = word.charAt(0);
    if (Character.isDigit(word.charAt(word.length() - 1)) && !Character.isLetter(first)) {
      return '0';
    }
    return Character.isLetter(first) ? 'a' : "+-*/%<>=!".indexOf(first) >= 0 ? '+' : first;
  }

  private void check(String text) throws IOException {
    XtextResource script = Compiler.parse(file, text);
    if (leavesItsFolder(script)) {
      return;
    }
    Compilation compilation = Compiler.compile(script);
    new TextPrinter(file.getParent(), false).print(compilation.diagnostics());
    Fuzz.require(
        compilation.hasErrors() || compilation.program() != null, "a sound script gives a program");
    Formatting.format(file, text)
        .text()
        .ifPresent(
            once ->
                Fuzz.require(
                    Formatting.format(file, once).text().equals(Optional.of(once)),
                    "formatting is idempotent"));
    for (int i = 0;
        !compilation.hasErrors() && i < compilation.program().animations().size();
        i++) {
      new Playback(compilation.program()).start(i).playAtMostUntil(PLAYED_MS);
    }
  }

  /** A made-up path must not lead the compiler to a file of this machine. */
  private static boolean leavesItsFolder(XtextResource script) {
    return ScriptResources.declarations(script).stream()
        .map(
            declaration -> {
              var path = declaration.eClass().getEStructuralFeature("path");
              return path == null ? "" : String.valueOf(declaration.eGet(path));
            })
        .anyMatch(path -> path.contains("/") || path.contains("\\"));
  }
}
