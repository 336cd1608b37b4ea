package org.ledscript.dsl.internal.generate.java;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.dsl.internal.generate.common.MappedProgram;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.model.board.Part;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** What the packed text of a generated class holds, in words, for whoever reviews the class. */
final class ProgramSummary {
  private final MappedProgram script;
  private final List<String> lines = new ArrayList<>();

  private ProgramSummary(MappedProgram script) {
    this.script = script;
  }

  /** Lines that are safe in a comment. */
  static List<String> of(MappedProgram script) {
    ProgramSummary summary = new ProgramSummary(script);
    Program program = script.program();
    summary.lines.add("The text below is " + Comments.inJava(script.fileName()) + ", compiled.");
    summary.section("Chains, nearest part first", program.board().chains(), ProgramSummary::chain);
    summary.section("Displays", program.board().displays(), summary::display);
    summary.section("Inputs", program.inputs(), input -> List.of(script.textOf(input)));
    summary.section("Signals", program.signals(), List::of);
    summary.section("Animations", program.animations(), summary::animation);
    return summary.lines;
  }

  private <T> void section(String title, List<T> items, Function<T, List<String>> describe) {
    if (!items.isEmpty()) {
      lines.addAll(List.of("", title + ":"));
      for (T item : items) {
        for (String line : describe.apply(item)) {
          lines.add(
              "  "
                  + " ".repeat(line.length() - line.stripLeading().length())
                  + Comments.inJava(line));
        }
      }
    }
  }

  private static List<String> chain(Chain chain) {
    List<String> runs = new ArrayList<>();
    List<Part> parts = chain.parts();
    for (int start = 0, end = 1; end <= parts.size(); end++) {
      if (end == parts.size() || !parts.get(end).equals(parts.get(start))) {
        runs.add((end - start > 1 ? (end - start) + " * " : "") + parts.get(start).code());
        start = end;
      }
    }
    return List.of(
        chain.name() + ": " + String.join(", ", runs),
        "  clock "
            + chain.clockHz()
            + " Hz"
            + (chain.refreshMs() > 0 ? ", refresh " + chain.refreshMs() + " ms" : ""));
  }

  /** The LED at the top left shows at a glance which way the modules are turned. */
  private List<String> display(Display display) {
    List<String> text = new ArrayList<>();
    text.add(
        display.name()
            + ": "
            + display.kind().name().toLowerCase(Locale.ROOT)
            + ", "
            + display.width()
            + " by "
            + display.height()
            + ", brightness "
            + display.brightness());
    text.add("  " + script.textOf(display));
    display.leds().stream()
        .min(Comparator.comparingInt(Led::y).thenComparingInt(Led::x))
        .ifPresent(
            led ->
                text.add(
                    "  its first LED is on chip "
                        + led.chip().index()
                        + " of "
                        + script.program().board().chains().get(led.chip().chain()).name()
                        + ": picture register "
                        + led.register()
                        + ", bit "
                        + led.bit()));
    return text;
  }

  private List<String> animation(Animation animation) {
    List<String> text = new ArrayList<>(List.of(script.textOf(animation)));
    outline(animation.body(), "  ", new HashSet<>(), text);
    return text;
  }

  /** One statement of the script can come to several, which share its place and are given once. */
  private void outline(
      List<Statement> block, String indent, Set<SourceMap.Origin> seen, List<String> text) {
    for (Statement statement : block) {
      Optional<SourceMap.Origin> origin = script.sources().of(statement).filter(seen::add);
      origin.ifPresent(
          each ->
              text.add(
                  indent
                      + (statement instanceof Drawing drawing
                          ? "[" + drawing.target().name() + "] "
                          : "")
                      + each.text()));
      List<List<Statement>> blocks = statement.blocks();
      for (int i = 0; i < blocks.size(); i++) {
        int before = text.size();
        outline(blocks.get(i), origin.isPresent() ? indent + "  " : indent, seen, text);
        if (i > 0 && origin.isPresent() && text.size() > before) {
          text.add(before, indent + (statement instanceof Statement.If ? "else" : "and"));
        }
      }
    }
  }
}
