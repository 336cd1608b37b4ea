package org.ledscript.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ledscript.cli.internal.Cli;
import org.ledscript.cli.internal.Main;
import org.ledscript.dsl.internal.io.OutputFiles;

/** Runs the hook that the manual gives, in a repository of its own. */
@Tag("tools")
class CommitHookTest {
  @TempDir Path folder;

  @Test
  void theHookJudgesWhatIsStaged() throws Exception {
    Matcher hook =
        Pattern.compile("```sh\n(#!/bin/sh\n.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Cli.ROOT.resolve("docs/ci.md")));
    assertTrue(hook.find());
    assertEquals(0, git("init", "-q", "work"));
    executable("work/.git/hooks/pre-commit", hook.group(1));
    executable(
        "bin/ledscript",
        "#!/bin/sh\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' %s \"$@\"\n"
            .formatted(
                System.getProperty("java.home"),
                System.getProperty("java.class.path"),
                Main.class.getName()));

    Path script = folder.resolve("work/my sign.led");
    Files.writeString(script, "chain bus {\n    chips MAX7219\n    clock 12 MHz\n}\n");
    git("-C", "work", "add", ".");
    Files.writeString(script, "chain bus {\n    chips MAX7219\n    clock 10 MHz\n}\n");
    assertEquals(1, commit());
    assertTrue(Files.readString(folder.resolve("log")).contains("--> my sign.led:3:11"));

    git("-C", "work", "add", ".");
    assertEquals(0, commit(), Files.readString(folder.resolve("log")));
  }

  private int commit() throws Exception {
    return git(
        "-C",
        "work",
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.com",
        "commit",
        "-m",
        "Add a sign");
  }

  private void executable(String name, String text) throws IOException {
    OutputFiles.write(folder.resolve(name), text);
    assertTrue(folder.resolve(name).toFile().setExecutable(true));
  }

  private int git(String... arguments) throws Exception {
    ProcessBuilder git =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList());
    git.environment()
        .put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    git.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    return git.directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start()
        .waitFor();
  }
}
