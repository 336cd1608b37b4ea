package org.ledscript.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ledscript.cli.internal.Cli;
import org.ledscript.cli.internal.hardware.Programs;

class EsphomeTest extends CommandFixture {
  private static final String SCRIPT =
      """
      chain bus { chips 40 * MAX7219  clock 8 MHz }
      chain no { chips HCMS-3916 }
      display sign: matrix on bus
      display panel: characters on no
      input heat: -9.9 .. 49.9
      input yes: flag
      input update_interval: 1 .. 9
      input news: text 4 chars
      input icon: image 8, 8
      animation main on sign {
          if yes { show heat, news, update_interval }
          on panel { show heat }
          wait 10 ms
          signal next
          show news, icon
      }
      """;

  @Test
  void buildingAgainRenewsTheComponentAndKeepsTheSample() throws IOException {
    build(script(SCRIPT));
    file("script-sample.yaml", "mine");
    build(script(SCRIPT.replace("8 MHz", "2 MHz")));
    assertEquals("mine", Files.readString(folder.resolve("script-sample.yaml")));
    assertContains(
        Files.readString(folder.resolve("components/ledscript_script/__init__.py")),
        "\"bus\": Chain(2000000, False)");
  }

  @Tag("tools")
  @Test
  void namesStayTextInPythonAndYaml() throws Exception {
    build(file("coding=x\n'\"$domain: {.led", SCRIPT));
    String check =
        """
        import ast, glob, sys, yaml
        [component] = glob.glob(sys.argv[1] + "/components/*/__init__.py")
        ast.parse(open(component, "rb").read())
        [sample] = glob.glob(sys.argv[1] + "/*.yaml")
        settings = yaml.safe_load(open(sample))[component.split("/")[-2]]
        print(*settings, *settings["chains"], *settings["chains"]["no"], *settings["inputs"])
        """;
    assertEquals(
        "id animation chains inputs on_next bus no cs_pin rs_pin heat yes update_interval news icon\n",
        Programs.finish(Programs.start("/usr/bin/python3", "-c", check, folder), 0));
  }

  @Tag("tools")
  @Test
  void theComponentSendsTheTrace() throws Exception {
    Path script = script(SCRIPT);
    build(script);
    String main =
        """
        #include "components/ledscript_script/script.c"
        #include "components/ledscript_script/script_esphome.cpp"
        using namespace esphome;
        int main() {
          ledscript_script::ScriptPlayer player(SCRIPT_ANIMATION_MAIN);
          ledscript_script::ChainDevice max(8000000), hcms(1000000);
          GPIOPin rs;
          hcms.set_rs_pin(&rs);
          player.add_chain(&max);
          player.add_chain(&hcms);
          std::string news = "ab";
          Trigger<> next{[&] { news = "cd"; }};
          player.add_trigger(0, &next);
          player.add_poll([&] { player.set_news(news); });
          player.set_heat(21.46f);
          player.set_heat(NAN);
          player.set_yes(true);
          player.set_update_interval_2(1e30);
          player.set_icon({1, 2, 3});
          player.setup();
          for (; now_ms < 20; now_ms++) {
            player.loop();
            if (HighFrequencyLoopRequester::on != player.running()) return 1;
          }
        }
        """;
    Path mock = Cli.ROOT.resolve("cli/src/test/c/esphome/esphome.h");
    for (String header :
        List.of(
            "components/spi/spi",
            "core/automation",
            "core/component",
            "core/hal",
            "core/helpers",
            "core/log")) {
      Path path = folder.resolve("esphome/" + header + ".h");
      Files.createDirectories(path.getParent());
      Files.writeString(path, "#include \"" + mock + "\"\n");
    }
    Path program = folder.resolve("main");
    Programs.finish(
        Programs.start(
            "g++",
            "-std=c++17",
            "-Wall",
            "-Wextra",
            "-Werror",
            "-I" + folder,
            file("main.cpp", main),
            "-o",
            program),
        0);

    Cli.Result trace =
        new Cli()
            .run(
                "trace",
                script,
                "--set",
                "heat=21.5",
                "--set",
                "yes=true",
                "--set",
                "update_interval=9",
                "--set",
                "news=ab",
                "--set",
                "news=cd@11ms");
    assertEquals(
        "ledscript_script: An image needs 8 bytes, not 3\n"
            + trace.expect(0).out().replaceAll("(?m)^#.*\n", "").replaceAll("(?m)^\\d+ \\w+ ", ""),
        Programs.finish(Programs.start(program), 0));
  }

  private void build(Path script) {
    new Cli().run("build", script, "--target", "esphome", "-o", folder).expect(0);
  }
}
