#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "esphome/components/spi/spi.h"
#include "esphome/core/automation.h"
#include "esphome/core/component.h"
#include "esphome/core/hal.h"
#include "esphome/core/helpers.h"

#include "$header"

namespace esphome {
namespace $domain {

class ChainDevice : public spi::SPIDevice<spi::BIT_ORDER_MSB_FIRST, spi::CLOCK_POLARITY_LOW,
                                          spi::CLOCK_PHASE_LEADING, spi::DATA_RATE_1MHZ> {
 public:
  explicit ChainDevice(uint32_t clock_hz) { this->set_data_rate(clock_hz); }
  void set_rs_pin(GPIOPin *pin) { this->rs_pin_ = pin; }
  void begin();
  void pulse(bool control, const uint8_t *bytes, size_t count);

 protected:
  GPIOPin *rs_pin_{nullptr};
};

class ScriptPlayer : public PollingComponent {
 public:
  explicit ScriptPlayer(::script_animation first);
  void add_chain(ChainDevice *chain) { this->chains_.push_back(chain); }
  void add_poll(std::function<void()> poll) { this->polls_.push_back(std::move(poll)); }
  void add_trigger(int signal, Trigger<> *trigger) { this->triggers_.emplace_back(signal, trigger); }
  ChainDevice *chain(uint8_t number) { return this->chains_[number]; }

  void setup() override;
  void loop() override;
  void update() override;
  void dump_config() override;
  float get_setup_priority() const override { return setup_priority::PROCESSOR; }

  /* For lambdas. A number is as the script writes it, and NAN leaves the input as it is. */
  void start(::script_animation which);
  bool running() const { return ::script_running(&this->player_); }
  ::script_player *player() { return &this->player_; }
$declarations
 protected:
  void raise_(int signal);

  ::script_player player_;
  ::script_animation first_;
  std::vector<ChainDevice *> chains_;
  std::vector<std::function<void()>> polls_;
  std::vector<std::pair<int, Trigger<> *>> triggers_;
  HighFrequencyLoopRequester fast_loop_;
  bool lambdas_are_due_{false};
};

}  // namespace $domain
}  // namespace esphome
