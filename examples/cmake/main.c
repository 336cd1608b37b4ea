/* Runs the script on the host and prints its pulses. On a board, meter_send drives the SPI. */
#include <stdio.h>

#include "meter.h"

static uint32_t now_ms;

void meter_send(void *user, uint8_t chain, bool control, const uint8_t *bytes, size_t count)
{
    (void)user;
    (void)chain;
    (void)control;
    printf("%lu bus ", 1000ul * now_ms);
    for (size_t i = 0; i < count; i++) {
        printf("%02X", bytes[i]);
    }
    printf("\n");
}

int main(void)
{
    static meter_player player;
    meter_init(&player, NULL);
    meter_start(&player, METER_ANIMATION_MAIN, now_ms);
    for (int32_t tenths = 118; tenths <= 121; tenths++) {
        meter_set_volts(&player, tenths);
        meter_tick(&player, now_ms);
        now_ms += 100;
    }
    return 0;
}
