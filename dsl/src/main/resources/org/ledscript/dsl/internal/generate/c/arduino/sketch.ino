// Write your own pin numbers in place of the defaults, which depend on the board:
$table
// For each chain, its LOAD, CS or CE line, and the RS line of an HCMS.
// Tie an HCMS's RESET and SEL high, and its BLANK low.
$pins

// With 0 the board's SPI sends, on its own pins. Set to 1 to send on any two.
#define BIT_BANG 0
#define LEDSCRIPT_DATA_PIN DEFAULT_DATA_PIN
#define LEDSCRIPT_CLOCK_PIN DEFAULT_CLOCK_PIN

#include "$header"

script_player player;

void setup() {
  script_begin_pins();
  script_init(&player, nullptr);
  script_start(&player, $animation, millis());
}

void loop() {
$hints
  script_tick(&player, millis());
}
