// Enough of ESPHome to run a generated component on the host. Its SPI prints each pulse.
#pragma once
#include <cstdint>
#include <cstdio>
#include <functional>

#define ESP_LOGW(tag, ...) (std::printf("%s: ", tag), std::printf(__VA_ARGS__), std::puts(""))
#define ESP_LOGCONFIG ESP_LOGW
#define LOG_UPDATE_INTERVAL(component)

namespace esphome {

inline uint32_t now_ms;
inline uint32_t millis() { return now_ms; }

namespace setup_priority {
const float PROCESSOR = 400;
}

struct PollingComponent {
  virtual void setup() = 0;
  virtual void loop() = 0;
  virtual void update() = 0;
  virtual void dump_config() = 0;
  virtual float get_setup_priority() const = 0;
};

struct HighFrequencyLoopRequester {
  inline static bool on;
  void start() { on = true; }
  void stop() { on = false; }
};

template <typename...>
struct Trigger {
  std::function<void()> trigger;
};

struct GPIOPin {
  void setup() {}
  void digital_write(bool high) { std::printf(high ? "ctl " : "dot "); }
};

namespace spi {
enum { BIT_ORDER_MSB_FIRST, CLOCK_POLARITY_LOW, CLOCK_PHASE_LEADING, DATA_RATE_1MHZ };

template <int...>
struct SPIDevice {
  void set_data_rate(uint32_t) {}
  void spi_setup() {}
  void enable() {}
  void disable() { std::puts(""); }
  void write_array(const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count && uintptr_t(bytes) % 4 == 0; i++) std::printf("%02x", bytes[i]);
  }
};
}  // namespace spi
}  // namespace esphome
