package org.ledscript.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ledscript.cli.internal.Cli;

class BuildCommandTest extends CommandFixture {
  private Cli.Result build(Path script, String target, Object... more) {
    return new Cli()
        .run(
            Stream.concat(
                    Stream.of("build", script, "--target", target, "-o", folder.resolve("out")),
                    Stream.of(more))
                .toArray());
  }

  private String output(String name) throws IOException {
    return Files.readString(folder.resolve("out").resolve(name));
  }

  @Test
  void namesFollowTheScript() throws IOException {
    Path script = file("7 seg-sign.led", FOLLOWER);
    build(script, "c").expect(0);
    assertContains(
        output("7 seg-sign.h"), "bool _7_seg_sign_set_x(_7_seg_sign_player *p, int32_t value);");
    build(script, "java", "--package", "com.example").expect(0);
    assertContains(output("com/example/Script7SegSign.java"), "public boolean setX(int value)");
  }

  @Test
  void anUnchangedFileIsNotRewritten() throws IOException {
    Path script = script(DIAGONAL);
    build(script, "c").expect(0);
    Path source = folder.resolve("out/script.c");
    Files.setLastModifiedTime(source, FileTime.fromMillis(1000));
    build(script, "c").expect(0);
    assertEquals(1000, Files.getLastModifiedTime(source).toMillis());
  }

  @Test
  void theSketchIsNamedAfterItsFolderAndKeepsTheUsersEdits() throws IOException {
    Path script = script(DIAGONAL);
    build(script, "arduino").expect(0);
    assertContains(output("out.ino"), "#include \"script_arduino.h\"");
    Files.writeString(folder.resolve("out/out.ino"), "my pins");
    assertContains(build(script, "arduino").expect(0).err(), "kept your");
    assertEquals("my pins", output("out.ino"));
  }

  @Test
  void theDepfileListsImportsAndImages() throws IOException {
    file("my #1.pbm", "P1 1 1 0");
    file("board.led", MODULE);
    Path script =
        script(
            "import \"board.led\" image dot from \"my #1.pbm\" animation main on sign { show dot }");
    build(script, "c", "--depfile", folder.resolve("deps.d")).expect(0);
    String rule = Files.readString(folder.resolve("deps.d")).replace(folder + File.separator, "");
    assertTrue(rule.startsWith("out/script.h out/script.c: \\\n  script.led \\\n"), rule);
    assertContains(rule, "\nboard.led:\n");
    assertContains(rule, "\nmy\\ \\#1.pbm:\n");
  }

  @Test
  void aFlatTableRefusesInputsAtTheStatement() throws IOException {
    String message = build(script(FOLLOWER), "c", "--flat").expect(1).err();
    assertContains(message, "reads the input 'x'");
    assertContains(message, "script.led:5:");
    assertEquals(List.of("script.led"), fileNames());
  }

  @Test
  void mistakesWriteNothing() throws IOException {
    assertContains(build(script(MODULE), "c").expect(1).err(), "no animation");
    assertContains(
        build(script(DIAGONAL), "rust").expect(2).err(), "choose c, java, arduino or esphome");
    assertContains(
        build(script(DIAGONAL), "java", "--package", "a.class").expect(2).err(),
        "not a Java package");
    assertContains(
        build(script(DIAGONAL), "c", "--package", "a").expect(2).err(), "--package is for");
    assertEquals(List.of("script.led"), fileNames());
  }
}
