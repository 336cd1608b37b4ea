#ifndef BIT_BANG
#define BIT_BANG 0
#endif
#ifndef LEDSCRIPT_DATA_PIN
#define LEDSCRIPT_DATA_PIN DEFAULT_DATA_PIN
#endif
#ifndef LEDSCRIPT_CLOCK_PIN
#define LEDSCRIPT_CLOCK_PIN DEFAULT_CLOCK_PIN
#endif

#if LEDSCRIPT_HAS_SPI && !BIT_BANG
#include <SPI.h>
#endif

namespace ledscript {

#if defined(__AVR__) && defined(ARDUINO_ARCH_AVR) && !defined(TEENSYDUINO)
inline __attribute__((always_inline)) void setBits(volatile uint8_t *port, uint8_t mask, bool high) {
  if (high) {
    *port |= mask;
  } else {
    *port &= uint8_t(~mask);
  }
}

// Link-time optimisation turns the core's pin tables into constants, and a write to a low port into
// one instruction. Any other write must not be interrupted.
template <int PIN, bool DIRECTION>
inline __attribute__((always_inline)) void setPortBit(bool high) {
  uint8_t port = digital_pin_to_port_PGM[PIN];
  uint16_t address = DIRECTION ? port_to_mode_PGM[port] : port_to_output_PGM[port];
  uint8_t mask = digital_pin_to_bit_mask_PGM[PIN];
  if (__builtin_constant_p(address) && __builtin_constant_p(mask) && address < 0x40) {
    setBits(&_MMIO_BYTE(address), mask, high);
  } else {
    port = digitalPinToPort(PIN);
    mask = digitalPinToBitMask(PIN);
    volatile uint8_t *target = DIRECTION ? portModeRegister(port) : portOutputRegister(port);
    uint8_t status = SREG;
    cli();
    setBits(target, mask, high);
    SREG = status;
  }
}

template <int PIN>
inline __attribute__((always_inline)) void setLevel(bool high) {
  setPortBit<PIN, false>(high);
}

template <int PIN>
inline __attribute__((always_inline)) void drive(bool high) {
#ifdef NUM_DIGITAL_PINS
  static_assert(PIN < NUM_DIGITAL_PINS, "the sketch names a pin that this board does not have");
#endif
  setLevel<PIN>(high);
  setPortBit<PIN, true>(true);
}
#define LEDSCRIPT_CLASSIC_AVR 1
#else
template <int PIN>
inline void setLevel(bool high) {
  digitalWrite(PIN, high ? HIGH : LOW);
}

// The level is set before and after the pin drives, so that no board gives a stray pulse.
template <int PIN>
inline void drive(bool high) {
  setLevel<PIN>(high);
  pinMode(PIN, OUTPUT);
  setLevel<PIN>(high);
}
#define LEDSCRIPT_CLASSIC_AVR 0
#endif

#if LEDSCRIPT_HAS_SPI && !BIT_BANG
inline void beginBus() {
#ifdef ESP32
  SPI.begin(LEDSCRIPT_CLOCK_PIN, MISO, LEDSCRIPT_DATA_PIN);
#else
  static_assert(LEDSCRIPT_DATA_PIN == MOSI && LEDSCRIPT_CLOCK_PIN == SCK,
                "the SPI has its own data and clock pins; set BIT_BANG to 1 to use others");
#if LEDSCRIPT_CLASSIC_AVR
  // All that SPI.begin() would do beyond what each transaction does. As an input, SS can stop the SPI.
  drive<SS>(true);
  drive<MOSI>(false);
  drive<SCK>(false);
#else
  SPI.begin();
#endif
#endif
}

template <int SELECT_PIN, uint32_t HZ>
inline void pulse(const uint8_t *bytes, size_t count) {
  SPI.beginTransaction(SPISettings(HZ, MSBFIRST, SPI_MODE0));
  setLevel<SELECT_PIN>(false);
  const uint8_t *end = bytes + count;
#if LEDSCRIPT_CLASSIC_AVR && defined(SPDR)
  // The next byte is fetched while this one is on its way.
  SPDR = *bytes++;
  while (bytes != end) {
    uint8_t next = *bytes++;
    loop_until_bit_is_set(SPSR, SPIF);
    SPDR = next;
  }
  loop_until_bit_is_set(SPSR, SPIF);
#else
  while (bytes != end) {
    SPI.transfer(*bytes++);
  }
#endif
  setLevel<SELECT_PIN>(true);
  SPI.endTransaction();
}
#else
inline void beginBus() {
  drive<LEDSCRIPT_DATA_PIN>(false);
  drive<LEDSCRIPT_CLOCK_PIN>(false);
}

template <uint32_t HZ>
inline __attribute__((always_inline)) void waitHalfAClock() {
#if LEDSCRIPT_CLASSIC_AVR
  // Setting the pin takes a cycle at least.
  __builtin_avr_delay_cycles((F_CPU / 2 - 1) / HZ);
#else
  delayMicroseconds((500000 + HZ - 1) / HZ);
#endif
}

template <int SELECT_PIN, uint32_t HZ>
inline void pulse(const uint8_t *bytes, size_t count) {
  setLevel<SELECT_PIN>(false);
  do {
    uint8_t bits = *bytes++;
    for (uint8_t left = 8; left > 0; left--, bits <<= 1) {
      setLevel<LEDSCRIPT_DATA_PIN>(bits & 0x80);
      waitHalfAClock<HZ>();
      setLevel<LEDSCRIPT_CLOCK_PIN>(true);
      waitHalfAClock<HZ>();
      setLevel<LEDSCRIPT_CLOCK_PIN>(false);
    }
  } while (--count > 0);
  setLevel<SELECT_PIN>(true);
}
#endif

template <int PIN>
inline __attribute__((always_inline)) void beginLine(bool high) {
  static_assert(PIN != NO_PIN, "this board has no more default pins; write a number in the sketch");
  static_assert(PIN != int(LEDSCRIPT_DATA_PIN) && PIN != int(LEDSCRIPT_CLOCK_PIN),
                "a chain's pin in the sketch is also the data or clock pin");
  drive<PIN>(high);
}

}  // namespace ledscript
