package org.ledscript.dsl.internal.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.generate.c.PlayerSize;

/**
 * On simulated microcontrollers the C sends what the reference player sends. An AVR has a 16-bit
 * int and reads flash apart from RAM; a Cortex-M0 faults on a load that is not aligned.
 */
@Tag("tools")
class OtherCoresTest {
  private static final Path SUPPORT = Tools.ROOT.resolve("dsl/src/test/c");
  private static final List<String> ESP8266 = List.of("xtensa-lx106-elf-gcc", "-mlongcalls");
  private static final List<String> RISC_V = List.of("clang", "--target=riscv32", "-march=rv32imc");

  @TempDir Path folder;

  static LongStream seeds() {
    return CleanCompileTest.seeds();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomScriptsOnAMega2560AndACortexM0(long seed) {
    Shrinker.check(
        seed,
        RandomScript.of(seed, true),
        compilation -> {
          Session session = Session.erratic(compilation.program(), seed, 150);
          List<String> sources = CRunner.sources(compilation, false, session, folder);
          session.assertSame(onAvr("atmega2560", "mega", sources), "ATmega2560");
          session.assertSame(onCortexM0(sources), "Cortex-M0");
        });
  }

  /** The calls and printf must fit into its 8 KB too, so the scripts are small. */
  @ParameterizedTest
  @ValueSource(strings = {"marquee", "effects", "ticker", "two-meters", "clock-date"})
  void smallScriptsOnAnAttiny85(String name) throws Exception {
    Compilation compilation = benchmark(name);
    Session session = Session.erratic(compilation.program(), 1, 60);
    List<String> sources = CRunner.sources(compilation, false, session, folder);
    session.assertSame(onAvr("attiny85", "gemma", sources), name);
  }

  @Test
  void aFlatTableOnAMega2560() throws Exception {
    Compilation compilation = benchmark("effects");
    Session session = Session.punctual(compilation.program(), 200, false);
    List<String> sources = CRunner.sources(compilation, true, session, folder);
    session.assertSame(onAvr("atmega2560", "mega", sources), "flat");
  }

  /** No simulator has this core, so the host does its way of reading tables. */
  @Test
  void tablesReadInWordsGiveTheSameBytes() throws Exception {
    Compilation compilation = benchmark("clock");
    Session session = Session.erratic(compilation.program(), 1, 300);
    List<String> sources = CRunner.sources(compilation, false, session, folder);
    Tools.run(folder, "gcc", "-D__XTENSA_CALL0_ABI__", "-fsanitize=alignment", sources);
    session.assertSame(Tools.run(folder, folder.resolve("a.out")), "ESP8266");
  }

  @ParameterizedTest
  @CsvSource({"clock, false", "effects, false", "effects, true"})
  void tablesAreInFlash(String name, boolean flat) throws Exception {
    for (String section : sectionsOfTables(benchmark(name), flat, ESP8266)) {
      assertEquals(".irom.text", section);
    }
    for (String section : sectionsOfTables(benchmark(name), flat, RISC_V)) {
      assertTrue(section.startsWith(".rodata"), section);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theReportedRamIsTheCompilers(long seed) throws Exception {
    Compilation script = RandomScript.of(seed, true).compilation();
    PlayerSize reported = Generators.playerSize(script).orElseThrow();
    String header = Tools.generate(script, Generators.Language.C, false, folder).get(0).name();
    Files.writeString(
        folder.resolve("size.c"),
        "#include \"%s\"\n%s_player player = {0};\n".formatted(header, header.replace(".h", "")));
    assertEquals(sizeOfPlayer(words("avr-gcc -mmcu=atmega2560")), reported.ramOn8Bit());
    for (List<String> compiler : List.of(words("arm-none-eabi-gcc"), ESP8266, RISC_V)) {
      assertEquals(sizeOfPlayer(compiler), reported.ramOn32Bit(), compiler::toString);
    }
  }

  private int sizeOfPlayer(List<String> compiler) throws Exception {
    Tools.run(folder, compiler, "-ffreestanding", "-c", "size.c");
    return Integer.parseInt(
        Tools.run(folder, "nm", "-S", "--size-sort", "size.o").split(" ")[1], 16);
  }

  private List<String> sectionsOfTables(Compilation script, boolean flat, List<String> compiler)
      throws Exception {
    String source = Tools.generate(script, Generators.Language.C, flat, folder).get(1).name();
    Tools.run(folder, compiler, "-Os", "-ffreestanding", Tools.STRICT, "-c", source, "-o", "a.o");
    List<String> sections =
        Tools.run(folder, "objdump", "-t", "a.o")
            .lines()
            .filter(line -> line.contains(" O "))
            .map(line -> line.replaceFirst(".* O (\\S+).*", "$1"))
            .toList();
    assertFalse(sections.isEmpty());
    return sections;
  }

  private String onAvr(String mcu, String board, List<String> sources) throws Exception {
    Path console = SUPPORT.resolve("avr-console.c");
    Tools.run(folder, "avr-gcc", "-Os", "-mmcu=" + mcu, sources, console, "-o", "avr.elf");
    Tools.run(folder, "avr-objcopy", "-O", "binary", "avr.elf", "avr.bin");
    return Tools.run(
        folder, "node", Tools.ROOT.resolve("bench/firmware/console.js"), "avr.bin", board);
  }

  private String onCortexM0(List<String> sources) throws Exception {
    Tools.run(
        folder,
        words("arm-none-eabi-gcc -Os -mcpu=cortex-m0 -mthumb -nostartfiles -o arm.elf"),
        words("--specs=nano.specs --specs=rdimon.specs"),
        "-Wl,--section-start=.vectors=0,-Ttext=0x100,-Tdata=0x20000000",
        sources,
        SUPPORT.resolve("cortex-m-start.c"));
    return Tools.run(
        folder,
        words("qemu-system-arm -M microbit -display none -nic none -semihosting -kernel arm.elf"));
  }

  private static List<String> words(String line) {
    return List.of(line.split(" "));
  }

  private static Compilation benchmark(String name) throws Exception {
    return Compiler.compile(Tools.ROOT.resolve("bench/firmware/" + name + ".led"));
  }
}
