#if defined(__AVR__) && !defined(SPDR) && !defined(SPDR0) && !defined(SPI0)
#define LEDSCRIPT_HAS_SPI 0
#define DEFAULT_DATA_PIN 0
#define DEFAULT_CLOCK_PIN 2
#else
#define LEDSCRIPT_HAS_SPI 1
#define DEFAULT_DATA_PIN MOSI
#define DEFAULT_CLOCK_PIN SCK
#endif
#define DEFAULT_PIN(number) ledscript::sparePin(number, 0)

namespace ledscript {

constexpr int NO_PIN = -1;

// An ESP reaches its flash through pins 6 to 11, or others on the later ones.
#if !LEDSCRIPT_HAS_SPI
constexpr int SPARE_PINS[] = {1, 3, 4, NO_PIN};
#elif defined(ESP8266)
constexpr int SPARE_PINS[] = {SS, 16, 5, 4, NO_PIN};
#elif defined(CONFIG_IDF_TARGET_ESP32)
constexpr int SPARE_PINS[] = {SS, 4, 25, 26, 27, 32, 33, NO_PIN};
#elif defined(ESP32)
constexpr int SPARE_PINS[] = {SS, 1, 3, 4, 5, NO_PIN};
#else
constexpr int SPARE_PINS[] = {10, 9, 8, 7, 6, 5, 4, 3, 2, NO_PIN};
#endif

constexpr bool isTaken(int at) {
#if LEDSCRIPT_HAS_SPI
  return SPARE_PINS[at] == int(MOSI) || SPARE_PINS[at] == int(MISO) || SPARE_PINS[at] == int(SCK) ||
         (at > 0 && SPARE_PINS[at] == SPARE_PINS[0]);
#else
  return at < 0;
#endif
}

constexpr int sparePin(int number, int at) {
  return SPARE_PINS[at] == NO_PIN ? NO_PIN
         : isTaken(at)            ? sparePin(number, at + 1)
         : number > 1             ? sparePin(number - 1, at + 1)
                                  : SPARE_PINS[at];
}

}  // namespace ledscript
