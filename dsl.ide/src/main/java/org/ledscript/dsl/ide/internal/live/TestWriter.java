package org.ledscript.dsl.ide.internal.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.TextEdit;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.Checked;
import org.ledscript.dsl.ide.internal.workspace.Text;
import org.ledscript.dsl.internal.assets.fonts.BuiltInFont;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.tests.TestCase;
import org.ledscript.dsl.internal.parse.StringLiterals;
import org.ledscript.dsl.internal.tools.testing.TestResult;
import org.ledscript.dsl.internal.tools.testing.TestRunner;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.Frame;
import org.ledscript.runtime.internal.simulator.session.ChoiceException;
import org.ledscript.runtime.internal.simulator.session.InputSyntax;
import org.ledscript.runtime.internal.simulator.session.Setting;

/** Turns what was done in a run, and what it shows now, into a {@code test} block that passes. */
final class TestWriter {
  private static final String INDENT = "    ";

  /** What digits are read as, the likeliest first. */
  private static final String READABLE = "0123456789 -_=\u00B0ACEFHJLPUbcdhnortuy";

  private static final int LONGEST_LIST = 16;

  private final RewindableRun run;
  private final Program program;
  private final StringBuilder steps = new StringBuilder();
  private long lastMs;

  private TestWriter(RewindableRun run) {
    this.run = run;
    this.program = run.program();
  }

  /**
   * An edit that adds it at the end of the script.
   *
   * @param wanted its title, if any; a number follows where that is taken
   */
  static TextEdit edit(Checked script, RewindableRun run, String wanted) throws ChoiceException {
    Path file = script.compilation().file();
    Text text = script.text(file);
    String content = text.content();
    String title =
        title(
            script,
            wanted.isBlank()
                ? run.program().animations().get(run.animation()).name()
                    + " at "
                    + time(run.nowMs())
                : wanted.strip());
    String lead = content.endsWith("\n\n") ? "" : content.endsWith("\n") ? "\n" : "\n\n";
    String fault = "";
    // The script's own font may spell digits otherwise than the standard one.
    for (boolean spelled : new boolean[] {true, false}) {
      String block =
          lead
              + "test "
              + StringLiterals.quote(title)
              + " {\n"
              + new TestWriter(run).steps(spelled)
              + "}\n";
      fault =
          faultOf(new Analysis(script.snapshot(), file, Text.of(content + block)).compilation());
      if (fault.isEmpty()) {
        return text.edit(text.range(content.length(), content.length()), block);
      }
    }
    throw new ChoiceException("This cannot be saved as a test: " + fault);
  }

  private static String title(Checked script, String wanted) {
    Set<String> taken =
        script.compilation().tests().stream().map(TestCase::title).collect(Collectors.toSet());
    return Stream.iterate(1, n -> n + 1)
        .map(n -> n == 1 ? wanted : wanted + " (" + n + ")")
        .filter(title -> !taken.contains(title))
        .findFirst()
        .orElseThrow();
  }

  /** Why the last test does not compile or pass, or nothing. */
  private static String faultOf(Compilation compilation) {
    Program program = compilation.program();
    if (program == null) {
      return compilation.diagnostics().stream()
          .filter(found -> found.id().severity() == DiagnosticId.Severity.ERROR)
          .map(Diagnostic::message)
          .findFirst()
          .orElseThrow();
    }
    try {
      TestResult.Failure failure =
          TestRunner.run(program, compilation.tests().get(compilation.tests().size() - 1))
              .failure();
      return failure == null ? "" : failure.message();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String steps(boolean spelled) {
    List<Setting> changes = LiveSession.applied(run);
    changes.stream().filter(change -> change.ms() == 0).forEach(this::set);
    step(0, "start " + program.animations().get(run.animation()).name());
    changes.stream().filter(change -> change.ms() > 0).forEach(this::set);
    for (int display = 0; display < program.board().displays().size(); display++) {
      expect(run.playback().chips().frame(display), spelled);
    }
    for (int variable = 0; variable < program.variables().size(); variable++) {
      expectVariable(variable);
    }
    return steps.toString();
  }

  private void set(Setting change) {
    Input input = program.inputs().get(change.input());
    step(
        change.ms(),
        "set "
            + InputSyntax.label(input, change.item())
            + " = "
            + literal(input.element(), change.value()));
  }

  private static String literal(Input input, Setting.Value value) {
    if (value instanceof Setting.Value.Text text) {
      return StringLiterals.quote(text.text());
    }
    if (value instanceof Setting.Value.Picture picture) {
      return picture(picture.dots().rows());
    }
    return input instanceof Input.Duration
        ? time(((Setting.Value.Number) value).count())
        : InputSyntax.format(input, value);
  }

  private void expect(Frame frame, boolean spelled) {
    String opening = "expect " + frame.display().name() + " ";
    if (frame.display().kind() != DisplayKind.DIGITS) {
      step(run.nowMs(), opening + picture(frame.rows()));
    } else {
      String segments =
          frame.digits().stream()
              .map(digit -> '"' + digit.replace('.', 'p') + '"')
              .collect(Collectors.joining(", ", "segments ", ""));
      step(
          run.nowMs(),
          opening
              + spelling(frame)
                  .filter(unused -> spelled)
                  .map(StringLiterals::quote)
                  .orElse(segments));
    }
    if (Set.copyOf(frame.brightness()).size() == 1
        && frame.brightness().get(0) != frame.display().brightness()) {
      step(run.nowMs(), opening + "brightness " + frame.brightness().get(0));
    }
  }

  private static Optional<String> spelling(Frame frame) {
    Map<Integer, Integer> shapes = BuiltInFont.STANDARD.typeface().segments();
    StringBuilder text = new StringBuilder();
    for (String digit : frame.digits()) {
      int bits = Typeface.segmentBits(digit.replace(".", ""));
      OptionalInt found =
          READABLE.chars().filter(c -> shapes.getOrDefault(c, -1) == bits).findFirst();
      if (found.isEmpty()) {
        return Optional.empty();
      }
      text.appendCodePoint(found.getAsInt()).append(digit.endsWith(".") ? "." : "");
    }
    return Optional.of(text.toString().stripLeading());
  }

  private void expectVariable(int index) {
    Input variable = program.variables().get(index);
    int count =
        variable.name().isEmpty() || variable.items().size() > LONGEST_LIST
            ? 0
            : variable.items().size();
    for (int item = 0; item < count; item++) {
      Setting.Value value =
          new Setting.Value.Number(run.playback().variables().number(index, item));
      step(
          run.nowMs(),
          "expect "
              + InputSyntax.label(variable, item)
              + " == "
              + literal(variable.element(), value));
    }
  }

  private void step(long ms, String action) {
    steps
        .append(INDENT)
        .append(ms > lastMs ? "at " + time(ms) + " " : "")
        .append(action)
        .append('\n');
    lastMs = ms;
  }

  private static String picture(List<String> rows) {
    return rows.stream()
        .map(row -> INDENT + INDENT + "|" + row + "|\n")
        .collect(Collectors.joining("", "{\n", INDENT + "}"));
  }

  private static String time(long ms) {
    return ms > 0 && ms % 1000 == 0 ? ms / 1000 + " s" : ms + " ms";
  }
}
