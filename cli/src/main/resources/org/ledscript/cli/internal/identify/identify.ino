// Shows the patterns that "ledscript identify" asks about, on <<chips>> <<part>>.
// Set the pins and upload. Then send a pattern's number in the serial monitor, at <<baud>> baud.
#include <Arduino.h>

// Write your own pin numbers in place of the defaults, which depend on the board:
<<pin_table>>
#define DIN_PIN DEFAULT_DATA_PIN
#define CLK_PIN DEFAULT_CLOCK_PIN
#define CS_PIN DEFAULT_PIN(1)

<<default_pins>>

const uint16_t CHIPS = <<chips>>;
const uint16_t PATTERNS = <<patterns>>;

// Part of a pattern: eight registers for the chip "first", and for every "stride"th after it.
struct Stamp {
  uint16_t pattern;
  uint16_t first;
  uint16_t stride;
  uint8_t registers[8];
};

const Stamp STAMPS[] PROGMEM = {
<<stamps>>
};
const Stamp *const STAMPS_END = STAMPS + sizeof STAMPS / sizeof STAMPS[0];

uint16_t shown = 1;
uint32_t shownAt = 0;

void sendWord(uint8_t address, uint8_t value) {
  shiftOut(DIN_PIN, CLK_PIN, MSBFIRST, address);
  shiftOut(DIN_PIN, CLK_PIN, MSBFIRST, value);
}

void writeAll(uint8_t address, uint8_t value) {
  digitalWrite(CS_PIN, LOW);
  for (uint16_t chip = 0; chip < CHIPS; chip++) {
    sendWord(address, value);
  }
  digitalWrite(CS_PIN, HIGH);
}

uint8_t valueOf(const Stamp *stamp, uint16_t chip, uint8_t digit) {
  for (; stamp < STAMPS_END && pgm_read_word(&stamp->pattern) == shown; stamp++) {
    if (chip % pgm_read_word(&stamp->stride) == pgm_read_word(&stamp->first)) {
      return pgm_read_byte(&stamp->registers[digit]);
    }
  }
  return 0;
}

void show() {
  const Stamp *stamp = STAMPS;
  while (pgm_read_word(&stamp->pattern) != shown) {
    stamp++;
  }
  writeAll(<<display_test>>, 0);  // display test off
  writeAll(<<decode>>, 0);  // no decoding
  writeAll(<<scan_limit>>, 7);  // scan all digits
  writeAll(<<intensity>>, <<level>>);  // dim
  for (uint8_t digit = 0; digit < 8; digit++) {
    digitalWrite(CS_PIN, LOW);
    for (uint16_t chip = CHIPS; chip > 0; chip--) {  // the farthest first
      sendWord(<<digit0>> + digit, valueOf(stamp, chip - 1, digit));
    }
    digitalWrite(CS_PIN, HIGH);
  }
  writeAll(<<wake>>, 1);  // wake
  shownAt = millis();
}

void setup() {
  pinMode(DIN_PIN, OUTPUT);
  pinMode(CLK_PIN, OUTPUT);
  pinMode(CS_PIN, OUTPUT);
  digitalWrite(CS_PIN, HIGH);
  Serial.begin(<<baud>>);
  Serial.setTimeout(100);
  show();
}

void loop() {
  long wanted = Serial.available() ? Serial.parseInt() : 0;
  if (wanted >= 1 && wanted <= PATTERNS) {
    shown = wanted;
    show();
    Serial.print("pattern ");
    Serial.println(shown);
  } else if (millis() - shownAt >= 1000) {
    show();  // for a display that is powered or plugged in late
  }
}
