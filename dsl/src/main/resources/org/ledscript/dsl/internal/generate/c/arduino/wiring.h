/* The chains of the script, on the pins that the sketch names. Include it once, from the sketch. */
#include <Arduino.h>

#include "$header"

$checks
#ifndef LEDSCRIPT_ARDUINO
#define LEDSCRIPT_ARDUINO

$defaults

$bus

#endif

/* Makes the pins outputs. Call it before the first tick. */
inline void script_begin_pins() {
$begin
  ledscript::beginBus();
}

void script_send(void *, uint8_t chain, bool control, const uint8_t *bytes, size_t count) {
$send
}
