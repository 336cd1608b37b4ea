package org.ledscript.cli.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.ledscript.dsl.internal.lower.expr.BuiltInFunction;
import org.ledscript.dsl.internal.parse.PlainParser;

/**
 * Derives lines of a script from the Xtext grammar itself, so a new statement or option is covered
 * unasked. Names come from {@link #DECLARATIONS}, and most expressions have the type that their
 * place wants.
 */
final class GrammarScripts {
  static final List<String> DECLARATIONS =
      """
      chain a { chips 4 * MAX7219, 2 * MAX7221 supply 5 V rset 56 kOhm budget 3 A } chain e { chips MAX6951 }
      chain b { chips 2 * HCMS-3916 refresh 700 ms }
      display m: matrix on a[0..3] { rows 2 }
      display d: digits on a[4] display h: digits on e
      display l: leds on a[5] { count 40 }
      display c: characters on b { rows 2 }
      zone z: m at 1, 3 size 11, 9
      font f extends small { bold glyph ":" segments "ab" }
      image i { frame { |#.| |.#| } frame { |.#| |##| } }
      image j { |###| }
      const ns = [3, 0, 7] const ts = ["", "Hi", "1.5"] const is = [i, j]
      effects looks = [wipe left, dissolve, slide right]
      input v: -5 .. 40 = 3 input k: 0 .. 2 input w: 0.0 .. 9.9 expires 50 ms input p: 1 ms .. 90 ms input go: flag
      input g: image 4, 2 input t: text 3 input bs[3]: 0 .. 255 input us[3]: text 2 chars approximate unbuffered
      var x: 0 .. 7 var ys[3]: -2 .. 2 var ok: flag
      animation page(q) { draw q clip wait 2 ms }
      """
          .lines()
          .toList();

  private static final Map<String, String> NAMES =
      Map.of(
          "TargetDeclaration",
          "m z d h l c",
          "FontDeclaration",
          "f standard small narrow tall",
          "ChainDeclaration",
          "a b e",
          "AnimationDeclaration",
          "page",
          "VarDeclaration",
          "x x ys ok",
          "InputDeclaration",
          "v k w p go g t bs us",
          "EffectsDeclaration",
          "looks",
          "NamedValue",
          "v k w p go g t bs us x ys ok i j ns ts is n");

  /**
   * The plain forms of each type, and the others. N stands for a number, C for a condition, D for a
   * duration and P for a part of content.
   */
  private static final Map<Character, List<String>> FORMS =
      Map.of(
          'N',
              List.of(
                  "0;1;2;3;7;k;x;v;n",
                  "8;15;-1;256;32767;2147483647;w;ns[k];bs[k];ys[k];(N + N);(N - N);N * N;N / N;N % 3;(C ? N : N);min(N, N);max(N, N);abs(N);round(N);random(0, N);length(t);width(P);height(P);D / 1 ms"),
          'C',
              List.of(
                  "go;ok;x > 2;v != 0",
                  "true;N < N;N == N;not C;(C and C);(C or C);bit(N, 1);stale(w);fits(P);lit(N, N);t == ts[k];us[k] != t"),
          'D', List.of("1 ms;5 ms;p", "0 ms;35000 min;N * 1 ms;(D + D);max(D, D);(C ? D : D)"),
          'P',
              List.of(
                  "\"1\";k;t;j",
                  "\"\";\":\";i;g;w;N;ts[k];is[k];us[k];i[k % 2];(C ? P : P);blank(P);pad(P, 2);zeros(N, 2);hex(k, 1);steady(N);segments(N);round(w, 2)"));

  private static final int DEEPEST_BLOCK = 3;

  private final Random random;
  private final List<String> words = new ArrayList<>();
  private int names;
  private int blocks;
  private int rules;

  GrammarScripts(long seed) {
    random = new Random(seed);
  }

  /** Mostly an animation, and now and then another declaration or a test. */
  String line() {
    words.clear();
    if (random.nextInt(8) == 0) {
      rule(
          pick(
              "ChainDeclaration DisplayDeclaration ZoneDeclaration FontDeclaration ImageDeclaration InputDeclaration VarDeclaration ConstDeclaration EffectsDeclaration TestDeclaration"),
          "");
    } else {
      words.add(
          "animation a" + names++ + " on " + pick("m m m z d h l c") + " { for n in 0 .. 2 {");
      for (int left = 1 + random.nextInt(2); left > 0; left--) {
        rule("StatementNode", "");
      }
      words.add("wait 1 ms } }");
    }
    return String.join(" ", words);
  }

  private void rule(String name, String feature) {
    String given =
        switch (name) {
          case "Expr", "Sum", "Primary" ->
              random.nextInt(25) == 0 && rules < 40
                  ? ""
                  : name.equals("Expr") ? typed(feature) : "(" + typed(feature) + ")";
          case "Name" -> feature.equals("name") ? "n" + names++ : pick("n next");
          case "Digits" -> pick("0 1 2 8 90 1.5 0xFF");
          case "PartCode" -> pick("MAX7219 MAX7221CWG MAX6950 HCMS-3906");
          case "ID" ->
              switch (feature) {
                case "effect" ->
                    pick("wipe slide open close blinds dissolve sparkle mesh slice scan roll");
                case "function" ->
                    pick(
                        Stream.of(BuiltInFunction.values())
                            .map(BuiltInFunction::text)
                            .collect(Collectors.joining(" ")));
                default -> pick("ms s V mA fc16 generic common_anode");
              };
          case "SYMBOL_UNIT" -> "°C";
          // No path has a folder in it, so the compiler looks nowhere else.
          case "STRING" -> '"' + pick("a abcd 12 é א unused") + '"';
          case "ROW" -> pick("|#.| |.#| |###|");
          default -> "";
        };
    if (!given.isEmpty()) {
      words.add(given);
      return;
    }
    blocks += name.equals("Block") ? 1 : 0;
    rules++;
    derive(GrammarUtil.findRuleForName(PlainParser.grammar(), name).getAlternatives(), feature);
    rules--;
    blocks -= name.equals("Block") ? 1 : 0;
  }

  private void derive(AbstractElement element, String feature) {
    for (int left = times(element); left > 0; left--) {
      if (element instanceof Keyword keyword) {
        words.add(keyword.getValue());
      } else if (element instanceof Group group) {
        group.getElements().forEach(part -> derive(part, feature));
      } else if (element instanceof Alternatives choice) {
        derive(choice.getElements().get(random.nextInt(choice.getElements().size())), feature);
      } else if (element instanceof Assignment assignment) {
        derive(assignment.getTerminal(), assignment.getFeature());
      } else if (element instanceof CrossReference reference) {
        words.add(pick(NAMES.get(reference.getType().getClassifier().getName())));
      } else if (element instanceof RuleCall call) {
        rule(call.getRule().getName(), feature);
      }
    }
  }

  private int times(AbstractElement element) {
    boolean statements =
        element instanceof Assignment assignment && assignment.getFeature().equals("statements");
    if (statements) {
      return blocks > DEEPEST_BLOCK ? 0 : 1 + random.nextInt(2);
    }
    return switch (Objects.requireNonNullElse(element.getCardinality(), "")) {
      case "?" -> random.nextInt(rules > 12 ? 8 : 2) == 0 ? 1 : 0;
      case "*" -> random.nextInt(rules > 12 ? 8 : 2) == 0 ? 1 + random.nextInt(2) : 0;
      case "+" -> 1 + random.nextInt(2);
      default -> 1;
    };
  }

  private String typed(String feature) {
    char type =
        switch (feature) {
          case "condition" -> 'C';
          case "duration", "period", "expiry", "time" -> 'D';
          case "parts", "arguments", "image" -> 'P';
          default -> 'N';
        };
    return expression(random.nextInt(30) == 0 ? "NCDP".charAt(random.nextInt(4)) : type, 3);
  }

  private String expression(char type, int depth) {
    String[] forms = FORMS.get(type).get(depth > 0 && random.nextInt(5) < 2 ? 1 : 0).split(";");
    StringBuilder text = new StringBuilder();
    for (char c : forms[random.nextInt(forms.length)].toCharArray()) {
      text.append(FORMS.containsKey(c) ? expression(c, depth - 1) : c);
    }
    return text.toString();
  }

  private String pick(String choices) {
    String[] all = choices.split(" ");
    return all[random.nextInt(all.length)];
  }
}
