/* Plays script.led. This file is yours: building again keeps it. */

// Set to 1 to send on any two pins. With 0 the board's SPI does it, on its MOSI and SCK pins.
#define BIT_BANG 0
const uint8_t DATA_PIN = MOSI;
const uint8_t CLOCK_PIN = SCK;

// For each chain, in the order declared: LOAD, CS or CE; the RS line of an HCMS; the serial clock.
// Tie an HCMS's RESET and SEL high, and its BLANK low.
const uint8_t NO_PIN = 255;
const struct {
  uint8_t selectPin;
  uint8_t rsPin;
  uint32_t clockHz;
} WIRING[] = {
  {10, NO_PIN, 1000000}, /* bus */
};

#if !BIT_BANG
#include <SPI.h>
#endif
#include "script.h"

script_player player;

// Sends one latch pulse.
void script_send(void *, uint8_t chain, bool control, const uint8_t *bytes, size_t count) {
  if (WIRING[chain].rsPin != NO_PIN) {
    digitalWrite(WIRING[chain].rsPin, control ? HIGH : LOW);
  }
#if !BIT_BANG
  SPI.beginTransaction(SPISettings(WIRING[chain].clockHz, MSBFIRST, SPI_MODE0));
#endif
  digitalWrite(WIRING[chain].selectPin, LOW);
  for (size_t i = 0; i < count; i++) {
#if BIT_BANG
    shiftOut(DATA_PIN, CLOCK_PIN, MSBFIRST, bytes[i]);
#else
    SPI.transfer(bytes[i]);
#endif
  }
  digitalWrite(WIRING[chain].selectPin, HIGH);
#if !BIT_BANG
  SPI.endTransaction();
#endif
}

void setup() {
  for (const auto &chain : WIRING) {
    // High before and after it drives, so that no board shows the chips a stray pulse.
    digitalWrite(chain.selectPin, HIGH);
    pinMode(chain.selectPin, OUTPUT);
    digitalWrite(chain.selectPin, HIGH);
    if (chain.rsPin != NO_PIN) {
      pinMode(chain.rsPin, OUTPUT);
    }
  }
#if BIT_BANG
  pinMode(DATA_PIN, OUTPUT);
  pinMode(CLOCK_PIN, OUTPUT);
  digitalWrite(CLOCK_PIN, LOW);
#else
  SPI.begin();
#endif
  script_init(&player, nullptr);
  script_start(&player, SCRIPT_ANIMATION_MAIN, millis());
}

void loop() {
  // Your own code goes here. It must not block for long.
  script_tick(&player, millis());
}
