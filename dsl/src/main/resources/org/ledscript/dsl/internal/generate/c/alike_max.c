/* Updates for a chain of MAX chips that are alike. */

/* Writes one register of every chip. */
static void broadcast(script_player *p, uint8_t *pulse, uint8_t address, uint8_t value)
{
    uint8_t *word = pulse;
    do {
        *word++ = address;
        *word++ = value;
    } while (word != pulse + 2 * CHIP_COUNT);
    script_send(p->user, 0, false, pulse, 2 * CHIP_COUNT);
}

/*
 * A bit for each of a chip's digits that is still to be sent. Beside them it is reached fastest; where
 * texts fill the RAM, it is on the stack.
 */
#if UNSENT_ON_STACK
#define UNSENT(chip) unsent_digits[chip]
#define DIGITS_AT 0
#else
#define UNSENT(chip) p->sent[chip][0]
#define DIGITS_AT 1
#endif

/* Each pulse takes the next changed digit to every chip that has one, and a no-op to the others. */
static void send_digits(script_player *p, uint8_t *pulse, bool everything)
{
#if UNSENT_ON_STACK
    uint8_t unsent_digits[CHIP_COUNT];
#endif
    uint8_t any = 0;
    for (chip_number chip = 0; chip < CHIP_COUNT; chip++) {
        uint8_t changed = read_chip(p->canvas, chip, p->sent[chip] + DIGITS_AT);
        if (everything) {
            changed = 0xFF;
        }
        UNSENT(chip) = changed;
        any |= changed;
        pulse[2 * chip] = DIGIT_0_REGISTER - 1;
    }
    while (any != 0) {
        uint8_t *word = pulse;
        any = 0;
        for (chip_number chip = 0; chip < CHIP_COUNT; chip++, word += 2) {
            const uint8_t *sent = p->sent[chip];
            uint8_t unsent = UNSENT(chip);
            if (unsent == 0) {
                word[0] = word[1] = 0;
                continue;
            }
            /* The word still has the chip's last address, and bit 0 stands for the one after it. */
            uint8_t address = (uint8_t)(word[0] + 1);
            for (; !(unsent & 1); address++) {
                unsent = (uint8_t)(unsent >> 1);
            }
            unsent = (uint8_t)(unsent >> 1);
            UNSENT(chip) = unsent;
            any |= unsent;
            word[0] = address;
            word[1] = sent[address - DIGIT_0_REGISTER + DIGITS_AT];
        }
        script_send(p->user, 0, false, pulse, 2 * CHIP_COUNT);
    }
}

/* Sends what has changed. When nothing can be assumed it sends all, and wakes the chips last. */
static void update(script_player *p)
{
#if LONG_PULSE
    uint8_t *pulse = p->pulse;
#else
    uint8_t pulse[2 * CHIP_COUNT];
#endif
    bool everything = p->stale[0];
    p->stale[0] = false;
#if LAMP_TEST
    if (everything || p->sent_lamp_test != p->lamp_test) {
        p->sent_lamp_test = p->lamp_test;
        broadcast(p, pulse, TEST_REGISTER, p->lamp_test);
    }
#endif
    if (everything) {
#if !LAMP_TEST
        broadcast(p, pulse, TEST_REGISTER, 0);
#endif
        broadcast(p, pulse, DECODE_REGISTER, 0);
        broadcast(p, pulse, SCAN_LIMIT_REGISTER, SCAN_LIMIT);
#if !LEVELS
        broadcast(p, pulse, INTENSITY_REGISTER, intensity(p));
#endif
    }
#if LEVELS
    if (everything || p->sent_level != intensity(p)) {
        p->sent_level = intensity(p);
        broadcast(p, pulse, INTENSITY_REGISTER, p->sent_level);
    }
#endif
#if ROTATION
    turn_displays(p);
#endif
    send_digits(p, pulse, everything);
#if ROTATION
    turn_displays(p);
#endif
    if (everything) {
        broadcast(p, pulse, POWER_REGISTER, 1);
    }
}
