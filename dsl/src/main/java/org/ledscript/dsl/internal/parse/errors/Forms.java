package org.ledscript.dsl.internal.parse.errors;

import java.util.List;
import java.util.Optional;

/** An example of each declaration, property and statement, by the word that it starts with. */
final class Forms {
  private static final List<String> EXAMPLES =
      """
      import "board.led"
      allow "unused" because "the firmware needs it"
      const step = 25 ms
      chain bus { chips 4 * MAX7219 }
      display sign: matrix on bus
      zone hours: sign at 0, 0 size 16, 8
      font tiny { glyph "T" { |###| |.#.| } }
      image arrow { |.#.| |###| }
      input level: 0 .. 100
      input news: text 64
      input alarm: flag
      animation main on sign { show "Hi" }
      test "greets" { start main }
      chips 4 * MAX7219, MAX6951
      clock 1 MHz
      supply 5 V
      led_supply 3.3 V
      logic 3.3 V
      rset 28 kOhm
      current 20 mA
      led_drop 2.0 V
      cset 27 pF
      oscillator 4 MHz
      drivers external
      ambient 40 °C
      budget 500 mA
      refresh 2 s
      module fc16 turn 90 mirror
      rows 2
      entry top left
      wiring serpentine
      rotate 90
      place bus[3] at 8, 0 turn 90
      count 4
      first 2
      digit0 left
      segments "pabcdefg"
      spacing 1
      glyph "T" { |###| |.#.| }
      show "T = ", 21.5 align center
      draw "*" at 4, 0
      clear with wipe left every 40 ms
      scroll "News" left every 40 ms
      blink "Stop" fast for 2 s
      bar level in 0 .. 100
      brightness 8
      fade to 0 every 40 ms
      lamptest 500 ms
      write bus[0] intensity = 7
      wait 500 ms
      signal done
      play intro
      until alarm { wait 1 s }
      repeat 3 { wait 1 s }
      for i in 1 .. 9 { show i }
      while level > 0 { wait 1 s }
      forever { wait 1 s }
      if level == 0 { clear } else { show level }
      on hours { clear }
      parallel { play top play bottom }
      at 100 ms expect sign "Hi"
      set level = 5
      start main
      expect sign "Hi"
      """
          .lines()
          .toList();

  private Forms() {}

  static Optional<String> startingWith(String keyword) {
    return EXAMPLES.stream()
        .filter(example -> example.startsWith(keyword + " "))
        .reduce((one, other) -> one + ", or " + other);
  }
}
