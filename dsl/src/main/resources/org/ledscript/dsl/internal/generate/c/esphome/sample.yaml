esphome:
  name: ledscript-sample

esp32:
  board: esp32dev

logger:

external_components:
  - source: components

spi:
  clk_pin: GPIO18
  mosi_pin: GPIO23

$domain:
  id: $id
  animation: $animation
  chains:
$settings
