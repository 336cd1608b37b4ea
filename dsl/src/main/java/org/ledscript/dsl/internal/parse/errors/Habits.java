package org.ledscript.dsl.internal.parse.errors;

import static org.ledscript.dsl.internal.parse.Glossary.Role.DECLARATION;
import static org.ledscript.dsl.internal.parse.Glossary.Role.STATEMENT;
import static org.ledscript.dsl.internal.parse.Glossary.Role.STEP;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.parse.Glossary;
import org.ledscript.dsl.internal.parse.Glossary.Role;

/** Explains a declaration, statement or step that is written as C, Python or the like has it. */
final class Habits {
  /**
   * In the texts, {@code $1} stands for a group of the pattern.
   *
   * @param mend replaces what the pattern matches
   */
  private record Habit(
      Set<Role> roles, Pattern pattern, String message, String remedy, @Nullable String mend) {
    Habit mendedBy(String text) {
      return new Habit(roles, pattern, message, remedy, text);
    }
  }

  private static final int LONGEST_FORM = 300;
  private static final Set<Role> TOP = Set.of(DECLARATION);
  private static final Set<Role> BODY = Set.of(STATEMENT);
  private static final String VAR = "var $1: 0 .. 99";

  /** The first that matches counts. See {@link #compile} for the words in capitals. */
  private static final List<Habit> ALL =
      List.of(
          mended(BODY, "(?:set )?(PLACE)~([-+])\\2", "there is no '$2$2'", "set $1 = $1 $2 1"),
          mended(BODY, "([-+])\\1~(PLACE)", "there is no '$1$1'", "set $2 = $2 $1 1"),
          mended(
              BODY,
              "(?:set )?(PLACE)~([-+*/%])=~([\\w.]+)(?=END)",
              "there is no '$2='",
              "set $1 = $1 $2 $3"),
          habit(
              BODY, "(?:set )?(PLACE)~([-+*/%])=", "there is no '$2='", "write set $1 = $1 $2 (…)"),
          habit(
                  Set.of(STATEMENT, STEP),
                  "(PLACE)~:?=(?!=)",
                  "giving '$1' a value takes 'set'",
                  "write set $1 = …")
              .mendedBy("set $1 ="),
          habit(
                  BODY,
                  "(?:const |var |TYPE )+(NAME)~=",
                  "in an animation, a name is declared with 'let'",
                  "write let $1 = …, or if it must change, declare " + VAR + " outside all braces")
              .mendedBy("let $1 ="),
          habit(
              BODY,
              "(?:TYPE )+(NAME)",
              "a variable is declared with 'var' and a range, outside all braces",
              "write " + VAR + " there"),
          habit(
              BODY,
              "let (NAME)~[:\\[]",
              "a 'let' has the type of its one value",
              "write let $1 = …, or if it must change, declare " + VAR + " outside all braces"),
          mended(BODY, "el(?:if|sif|seif)\\b", "there is no '$0'", "else if"),
          habit(
              BODY,
              "for~\\(|for NAME~[=:]|for NAME (?:of|from)\\b|foreach\\b",
              "a 'for' goes through a range or a list",
              "write for i in 0 .. 7 { … }, or for day in days { … }"),
          habit(
                  BODY,
                  "(for NAME in [^{\\n]*?)~(?:\\bto\\b|\\.\\.\\.|\\.\\.=)",
                  "a range is written with '..', and includes both ends",
                  "write for i in 0 .. 7 { … }")
              .mendedBy("$1 .."),
          habit(
              BODY,
              "blink\\b[^{}]*\\sforever~\\{",
              "'forever' ends this 'blink', so it starts no loop",
              "give the blink a time first, as in blink \"Stop\" for 2 s"),
          mended(BODY, "(?:loop|do)(?=~\\{)", "there is no '$0'", "forever"),
          habit(
              BODY,
              "(?:break|continue|return)\\b",
              "there is no '$0'",
              "to leave a block early, put it in 'until CONDITION { … }' or 'during 5 s { … }'"),
          habit(
              BODY,
              "(?:switch|match|case)\\b",
              "there is no '$0'",
              "write 'if' and 'else if', or pick from a list, as in days[day]"),
          mended(BODY, "delay~\\(~(\\d+)~\\)", "there is no 'delay'", "wait $1 ms"),
          habit(BODY, "delay\\b", "there is no 'delay'", "write wait 500 ms"),
          mended(BODY, "rect(?:angle)?\\b(?!~\\()", "there is no '$0'", "box"),
          mended(BODY, "(?:pixel|point|plot)\\b(?!~\\()", "there is no '$0'", "dot"),
          habit(
              TOP,
              "let (NAME)",
              "'let' is allowed only in an animation",
              "write const $1 = …, or if it must change, " + VAR),
          mended(
              TOP, "var (NAME)~=(?=~(?:true|false)\\b)", "a var needs its type", "var $1: flag ="),
          habit(
              TOP,
              "(var|input) (PLACE)~(?:=|:~TYPE\\b|(?=END))",
              "'$2' needs the range of its values, or 'flag'",
              "write $1 $2: 0 .. 99, or $1 $2: flag; an initial value follows, as in = 5"),
          habit(
              TOP,
              "(var|input) (NAME)~:~(?:\\[~(\\w+)~]|(\\w+)~\\* (?:flag|text)\\b|[^\\n\\[]*\\[~(\\w+)~])",
              "the length of a list follows its name",
              "write $1 $2[$3$4$5]: and then the type of one item"),
          mended(
              TOP,
              "const (?:TYPE )*(NAME)~(?:\\[\\w*])?~=~\\{([^{}|]*)}",
              "a list is written in square brackets",
              "const $1 = [$2]"),
          mended(
              TOP,
              "const (?!NAME~=)(?:TYPE )*(NAME)~(?:\\[\\w*]|:~\\w+)?~=",
              "a const has the type and the length of its value",
              "const $1 ="),
          habit(
              TOP,
              "const (NAME)~=~\\[[^\\]\"]*?\\b(?:wipe|slide|scan|sprite) \\w+",
              "a list of effects has a keyword of its own",
              "write effects $1 = [wipe left, dissolve]"),
          mended(
              TOP,
              "const (NAME)~=~\\(([^()]*,[^()]*)\\)",
              "a list is written in square brackets",
              "const $1 = [$2]"),
          habit(
              TOP,
              "(?:list|array) (NAME)",
              "a list is declared like a single value",
              "write const $1 = [1, 2], or input $1[8]: 0 .. 99, or the same with 'var'"),
          habit(
              TOP,
              "font (NAME) from \"[^\"]*\"[\\w\\h]*\\{",
              "a font from a file has no braces",
              "change it in another font: font mine extends $1 { … }"),
          habit(
              TOP,
              "(?:void|def|func|function|fn) (NAME)~\\(",
              "what other languages call a function is an animation",
              "write animation $1(a, b) { … }, and run it with 'play'"),
          habit(
              TOP,
              "(?:var )?(?:TYPE )+(NAME)",
              "a variable is declared with 'var' and the range of its values",
              "write " + VAR + " = 0; what the firmware supplies is an 'input'"),
          habit(
              TOP,
              "(NAME)~=(?!=)",
              "a declaration starts with a keyword",
              "write const $1 = …, or if it must change, " + VAR),
          habit(
              TOP,
              "animation NAME~\\([^():\\n]*(?::|\\w \\w|=)",
              "a parameter is only a name; it has the type of what is passed",
              "write it like this: animation page(icon, value) { … }"));

  private static final Pattern CALL = compile("(?:call |run )?(NAME)(~\\()?");

  private Habits() {}

  /**
   * @param first the word that starts the declaration, statement or step
   * @param found the first word that does not follow the grammar, which a habit must reach
   */
  static Optional<SyntaxMistake> explain(String text, Role role, Word first, Word found) {
    for (Habit habit : ALL) {
      Matcher form = at(habit.pattern(), text, first);
      if (habit.roles().contains(role) && form.lookingAt() && reaches(form, text, found)) {
        SyntaxMistake mistake =
            SyntaxMistake.between(
                form.start(), form.end(), fill(habit.message(), form), fill(habit.remedy(), form));
        return Optional.of(
            habit.mend() == null ? mistake : mistake.mendedBy(fill(habit.mend(), form)));
      }
    }
    Matcher call = at(CALL, text, first);
    return role == STATEMENT && call.lookingAt() ? call(call, text, found) : Optional.empty();
  }

  private static Optional<SyntaxMistake> call(Matcher call, String text, Word found) {
    String name = call.group(1);
    boolean brackets = call.group(2) != null;
    Optional<Glossary.Entry> statement = Glossary.find(STATEMENT, name);
    boolean declared = Pattern.compile("\\banimation\\s+" + name + "\\b").matcher(text).find();
    if (statement.isEmpty()
        && reaches(call, text, found)
        && (declared || (brackets && text.contains("import")))) {
      return Optional.of(
          SyntaxMistake.between(
                  call.start(),
                  call.end(1),
                  "an animation is run with 'play'",
                  "write play " + name + (brackets ? "(…)" : ""))
              .mendedBy("play " + name));
    }
    return statement
        .filter(unused -> brackets && !name.equals("play") && isInArguments(call, text, found))
        .map(
            entry ->
                SyntaxMistake.between(
                    call.start(),
                    call.end(),
                    "'" + name + "' is a statement, and takes no list of arguments in brackets",
                    "write it like this: " + entry.examples().get(0)));
  }

  private static boolean isInArguments(Matcher call, String text, Word found) {
    return text.startsWith(")", call.end())
        || (found.is(",")
            && found.start() >= call.end()
            && text.substring(call.end(), found.start()).matches("[^()\\n]*"));
  }

  private static boolean reaches(MatchResult form, String text, Word found) {
    return form.end() >= found.start() || text.substring(form.end(), found.start()).isBlank();
  }

  private static Matcher at(Pattern pattern, String text, Word first) {
    return pattern
        .matcher(text)
        .region(first.start(), Math.min(text.length(), first.start() + LONGEST_FORM));
  }

  private static String fill(String template, MatchResult form) {
    return Pattern.compile("\\$(\\d)")
        .matcher(template)
        .replaceAll(
            group ->
                Matcher.quoteReplacement(
                    Optional.ofNullable(form.group(Integer.parseInt(group.group(1)))).orElse("")));
  }

  private static Habit mended(Set<Role> roles, String pattern, String message, String mend) {
    return habit(roles, pattern, message, "write " + mend).mendedBy(mend);
  }

  private static Habit habit(Set<Role> roles, String pattern, String message, String remedy) {
    return new Habit(roles, compile(pattern), message, remedy, null);
  }

  /** A space is one or more blanks, and a tilde any number. END is where a statement ends. */
  private static Pattern compile(String pattern) {
    return Pattern.compile(
        pattern
            .replace("PLACE", "NAME(?:\\[[^\\]\\n]*])?")
            .replace("NAME", "[A-Za-z_]\\w*+")
            .replace(
                "TYPE",
                "(?:u?int(?:\\d+_t)?|long|short|byte|char\\*?|float|double|bool(?:ean)?|[sS]tring|auto|static|unsigned|number)")
            .replace("END", "~(?:[\\n;}]|//|$)")
            .replace(" ", "\\h+")
            .replace("~", "\\h*"));
  }
}
