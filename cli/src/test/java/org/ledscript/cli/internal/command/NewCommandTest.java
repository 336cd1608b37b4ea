package org.ledscript.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ledscript.cli.internal.Cli;
import org.ledscript.dsl.internal.tools.templates.Template;

class NewCommandTest extends CommandFixture {
  @ParameterizedTest
  @EnumSource
  void aTemplateChecksCleanRefreshesAndPassesItsTest(Template template) throws IOException {
    Path file = folder.resolve("my sign").resolve(template.fileName());
    assertEquals(
        file + "\n", new Cli().run("new", template.id(), file.getParent()).expect(0).out());
    new Cli().run("check", "--deny-warnings", file).expect(0);
    new Cli().run("fmt", "--check", file).expect(0);
    assertContains(Files.readString(file), "\ntest \"");
    assertContains(new Cli().run("test", file).expect(0).out(), " passed");
    assertContains(Files.readString(file), "    refresh ");
  }

  @Test
  void keepsAFileThatExists() throws IOException {
    Path file = file("hcms.led", "mine");
    assertContains(new Cli().run("new", "hcms", folder).expect(2).err(), "exists already");
    assertEquals("mine", Files.readString(file));
  }

  @Test
  void listsTheTemplatesForAnUnknownOne() {
    assertContains(new Cli().run("new", "oled").expect(2).err(), "max6951");
  }
}
