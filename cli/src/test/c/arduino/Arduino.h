// Enough of Arduino to run identify's sketch on the host. Each line of stdin is sent to its serial
// port. It prints a line of hexadecimal for each pulse, and what the sketch says on that port.
#include <stdint.h>
#include <stdio.h>

#include <iostream>

#define PROGMEM
#define pgm_read_byte(address) (*(address))
#define pgm_read_word(address) (*(address))

enum { LOW, HIGH, OUTPUT, MSBFIRST };
enum { MOSI = 11, MISO, SCK };

static bool selected;
static long received;

static void pinMode(uint8_t, int) {}
static uint32_t millis() { return 0; }

static void digitalWrite(uint8_t, int level) {
  if (selected && level == HIGH) puts("");
  selected = level == LOW;
}

static void shiftOut(uint8_t, uint8_t, int order, uint8_t value) {
  if (selected && order == MSBFIRST) printf("%02x", value);
}

static struct {
  void begin(long) {}
  void setTimeout(long) {}
  bool available() { return true; }
  long parseInt() { return received; }
  void print(const char *text) { std::cout << text; }
  void println(long number) { std::cout << number << "\n"; }
} Serial;

void setup();
void loop();

int main() {
  setup();
  while (std::cin >> received) loop();
}
