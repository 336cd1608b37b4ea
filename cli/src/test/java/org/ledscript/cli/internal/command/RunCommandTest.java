package org.ledscript.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.cli.internal.Cli;

@Timeout(60)
class RunCommandTest extends CommandFixture {
  private static final String WAITER =
      DOT + "input x: 0 .. 7\nanimation main on sign { wait until x > 0 show dot at x, 0 }\n";

  @Test
  void aPipeGetsEveryFrameAtItsExactTimeAndNoControlCodes() throws IOException {
    String dark = "........\n";
    assertEquals(
        "sign at 0 ms, brightness [8]\n#.......\n"
            + dark.repeat(7)
            + "\nsign at 25 ms, brightness [8]\n"
            + dark
            + ".#......\n"
            + dark.repeat(6)
            + "\n",
        new Cli().run("run", script(DIAGONAL), "--for", "50ms").expect(0).out());
  }

  @Test
  void takesItsTime() throws IOException {
    Path script = script(DOT + "animation main on sign { show dot wait 400 ms }");
    long start = System.nanoTime();
    new Cli().run("run", script).expect(0);
    assertTrue(System.nanoTime() - start >= 400_000_000);
  }

  @Test
  void digitsLookLikeDigits() throws IOException {
    Path script =
        script(
            "chain bus { chips MAX7219 } display d: digits on bus { count 4 } animation a on d { show \"-2.47\" }");
    assertContains(
        new Cli().run("run", script).expect(0).out(),
        "     _       _\n _   _| |_|   |\n    |_ .  |   |\n");
  }

  @Test
  void aTerminalIsRedrawnInPlace() throws IOException {
    String out =
        new Cli()
            .terminal(80, 24)
            .environment("NO_COLOR", "1")
            .run("run", script(DIAGONAL))
            .expect(0)
            .out();
    assertContains(out, "● · · · · · · ·\n");
    assertContains(out, "\u001b[8A");
    assertContains(out, "· · ● · · · · ·\u001b[K");
    assertFalse(out.contains("\u001b[38"));
  }

  @ParameterizedTest
  @CsvSource({"200, 50", "80, 24", "40, 6", "10, 3"})
  void thePictureFitsTheTerminal(int columns, int rows) throws IOException {
    Path script =
        script(
            "chain bus { chips 16 * MAX7219 } display d: matrix on bus { rows 2 } animation a on d { invert }");
    String out = new Cli().terminal(columns, rows).run("run", script).expect(0).out();
    List<String> lines = List.of(out.replaceAll("\u001b\\[[0-9;]*[mK]|\r", "").split("\n"));
    assertTrue(lines.size() < rows, out);
    assertTrue(lines.stream().allMatch(line -> !line.isEmpty() && line.length() < columns), out);
  }

  @Test
  void linesOnStdinSetInputsAndBadOnesAreSkipped() throws IOException {
    String lines = "\uFEFFy=1\r\n\r\nnonsense\r\nx=" + "1".repeat(200_000) + "\r\nx=9";
    Cli.Result result = new Cli().stdin(lines).run("run", script(WAITER)).expect(0);
    assertContains(result.out(), ".......#");
    for (String warning : List.of("no input 'y'", "NAME=VALUE", "was ignored", "0 to 7")) {
      assertContains(result.err(), warning);
    }
    assertEquals(4, result.err().lines().count());
  }

  @Test
  void endsWhenNoInputCanCome() throws IOException {
    assertContains(new Cli().run("run", script(WAITER)).expect(0).err(), "stdin has ended");
    assertContains(
        new Cli().run("run", script(WAITER), "--set", "x=3@20ms").expect(0).out(), "at 20 ms");
  }

  @ParameterizedTest
  @CsvSource({
    "show x, true",
    "show x forever { invert wait 5 ms }, true",
    "play once wait 1 min, true",
    "if x < 9 { show 1 wait 1 min } else { show x }, true",
    "show 1 wait 1 min, true",
    "show x wait 1 min play once, false",
    "forever { play once wait 1 min }, false",
    "watch { play once }, false",
    "let y = x forever { show y wait 5 ms }, true",
    "during 1 min { show x }, true",
    "until x == 7 { wait 1 min }, false",
    "parallel { wait 1 min wait until x == 7 }, false"
  })
  void aValueThatNothingWillShowIsPointedOutOnce(String body, boolean lost) throws IOException {
    Path script =
        script(
            MODULE
                + "input x: 0 .. 9 animation once on sign { show x } animation main on sign { "
                + body
                + " }");
    String messages =
        new Cli()
            .run("run", script, "--set", "x=1@5ms", "--set", "x=2@9ms", "--for", "20ms")
            .expect(0)
            .err();
    assertEquals(
        lost ? 1 : 0,
        messages
            .lines()
            .filter(line -> line.contains("nothing will show this value of 'x'"))
            .count(),
        messages);
  }

  @Test
  void aSourceOnStdinIsToldThatItComesTooLate() throws Exception {
    Path script = script(DOT + "input x: 0 .. 7 animation main on sign { show dot at x, 0 }");
    try (PipedOutputStream typed = new PipedOutputStream()) {
      Cli cli = new Cli().stdin(new PipedInputStream(typed));
      assertContains(cli.run("run", script).expect(0).err(), "nothing will show a value of 'x'");
    }
    try (PipedOutputStream typed = new PipedOutputStream()) {
      Cli cli = new Cli().stdin(new PipedInputStream(typed));
      Thread thread = new Thread(() -> cli.run("run", script, "--for", "1min"));
      thread.start();
      try {
        await(cli::outSoFar, "#.......");
        typed.write("x=5\n".getBytes(StandardCharsets.UTF_8));
        typed.flush();
        await(cli::errSoFar, "nothing will show this value of 'x'");
      } finally {
        thread.interrupt();
      }
    }
    assertEquals("", new Cli().run("run", script, "--set", "x=1").expect(0).err());
  }

  @Test
  void eachCharacterThatShowsAsABoxIsPointedOutOnce() throws IOException {
    Path script =
        script(
            MODULE
                + "input t: text 4 chars \"ä\" animation main on sign { wait until not fits(t) show t }");
    String euro =
        "warning: 't' shows a box for '€' (U+20AC euro sign); add what it needs to the input's 'chars'\n";
    assertEquals(
        euro, new Cli().run("trace", script, "--set", "t=ä€€", "--set", "t=€@1s").expect(0).err());
    String messages =
        new Cli().stdin("t=€ö\nt=ööö\n").run("run", script, "--set", "t=€").expect(0).err();
    assertEquals(
        euro
            + euro.replace(
                "'€' (U+20AC euro sign)", "'ö' (U+00F6 latin small letter o with diaeresis)"),
        messages.replaceAll("note: .*\n", ""));
  }

  @Test
  void aPipeIsToldOfSignals() throws IOException {
    Path script = script(MODULE + "animation main on sign { wait 5 ms signal next }");
    assertTrue(new Cli().run("run", script).expect(0).out().endsWith("signal next\n"));
  }

  @Test
  void watchKeepsTheOldShowThroughABrokenSaveAndTheInputsThroughAGoodOne() throws Exception {
    Path art = file("art.led", DOT);
    Path script = script(FOLLOWER.replace(DOT, "import \"art.led\"\n"));
    try (PipedOutputStream typed = new PipedOutputStream()) {
      Cli cli = new Cli().stdin(new PipedInputStream(typed));
      FutureTask<Cli.Result> run = new FutureTask<>(() -> cli.run("run", script, "--watch"));
      Thread thread = new Thread(run);
      thread.start();
      try {
        await(cli::outSoFar, "#.......");
        Files.writeString(art, DOT + "image {");
        await(cli::errSoFar, "the last good script keeps playing");
        typed.write("x=4\n".getBytes(StandardCharsets.UTF_8));
        typed.flush();
        await(cli::outSoFar, "....#...");
        Files.writeString(art, DOT.replace("|#|", "|#| |#|"));
        await(cli::outSoFar, "....#...\n....#...");
      } finally {
        thread.interrupt();
      }
      assertContains(run.get().expect(130).err(), "error[syntax]");
    }
  }

  private static void await(Supplier<String> output, String text) throws InterruptedException {
    while (!output.get().contains(text)) {
      Thread.sleep(10);
    }
  }
}
