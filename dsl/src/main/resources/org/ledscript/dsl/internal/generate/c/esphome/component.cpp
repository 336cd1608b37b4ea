#include "$header"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "esphome/core/log.h"

namespace esphome {
namespace $domain {

static const char *const TAG = "$domain";

/* ESPHome's loop runs every 16 ms, which would make a scroll stutter. */
static const uint32_t FAST_LOOP_MS = 40;

inline int32_t rounded(double value) {
  return static_cast<int32_t>(std::max(-2147483648.0, std::min(2147483647.0, std::round(value))));
}

inline bool has_size(const std::vector<uint8_t> &rows, size_t size) {
  if (rows.size() != size) {
    ESP_LOGW(TAG, "An image needs %u bytes, not %u", unsigned(size), unsigned(rows.size()));
  }
  return rows.size() == size;
}

void ChainDevice::begin() {
  if (this->rs_pin_ != nullptr) {
    this->rs_pin_->setup();
  }
  this->spi_setup();
}

void ChainDevice::pulse(bool control, const uint8_t *bytes, size_t count) {
  if (this->rs_pin_ != nullptr) {
    this->rs_pin_->digital_write(control);
  }
  this->enable();
  /* An ESP8266's SPI driver reads whole words, and crashes on bytes that are not aligned. */
  alignas(4) uint8_t piece[64];
  for (size_t at = 0; at < count; at += sizeof piece) {
    size_t size = std::min(sizeof piece, count - at);
    std::memcpy(piece, bytes + at, size);
    this->write_array(piece, size);
  }
  this->disable();
}

ScriptPlayer::ScriptPlayer(::script_animation first) : first_(first) {
  ::script_init(&this->player_, this);
}

void ScriptPlayer::setup() {
  for (ChainDevice *chain : this->chains_) {
    chain->begin();
  }
  this->start(this->first_);
}

void ScriptPlayer::start(::script_animation which) {
  this->first_ = which;
  this->lambdas_are_due_ = true;
  ::script_start(&this->player_, which, millis());
}

void ScriptPlayer::update() { this->lambdas_are_due_ = true; }

void ScriptPlayer::loop() {
  if (this->lambdas_are_due_) {
    this->lambdas_are_due_ = false;
    for (auto &poll : this->polls_) {
      poll();
    }
  }
  if (::script_tick(&this->player_, millis()) <= FAST_LOOP_MS) {
    this->fast_loop_.start();
  } else {
    this->fast_loop_.stop();
  }
$takes}

void ScriptPlayer::raise_(int signal) {
  /* What follows the signal reads what its automations have changed. */
  this->lambdas_are_due_ = true;
  for (auto &trigger : this->triggers_) {
    if (trigger.first == signal) {
      trigger.second->trigger();
    }
  }
}

void ScriptPlayer::dump_config() {
  ESP_LOGCONFIG(TAG, "Ledscript player:");
  ESP_LOGCONFIG(TAG, "  Chains: %u", unsigned(this->chains_.size()));
  LOG_UPDATE_INTERVAL(this);
}
$definitions
}  // namespace $domain
}  // namespace esphome

void script_send(void *user, uint8_t chain, bool control, const uint8_t *bytes, size_t count) {
  static_cast<esphome::$domain::ScriptPlayer *>(user)->chain(chain)->pulse(control, bytes, count);
}
