/* Any chains, with a brightness and mode for each chip. The MAX chips have the lower numbers. */

/* A chip's mode. A raw write holds decode, scan limit, digits and blink until the next drawing. */
#define MODE_LEVEL 0x000Fu
#define MODE_DIM 0x00F0u
#define MODE_ASLEEP 0x0100u
#define MODE_LAMP_TEST 0x0200u
#define MODE_HELD 0x0400u
#define MODE_BLINK 0x0800u
#define MODE_BLINK_FAST 0x1000u
#define MODE_BLINK_BEGINS 0x2000u

static void set_chip_mode(script_player *p, chip_number chip, unsigned field, unsigned value)
{
    p->mode[chip] = (uint16_t)((p->mode[chip] & ~field) | value);
}

/* Sets a field of the mode on a list of chips, which ends with CHIP_COUNT. */
static void set_mode(script_player *p, const chip_number *chips, unsigned field, unsigned value)
{
    for (; FLASH_CHIP(chips) != CHIP_COUNT; chips++) {
        set_chip_mode(p, FLASH_CHIP(chips), field, value);
    }
}

/* Moves each chip of a list one level toward the goal. Returns false if all were there. */
static bool fade_step(script_player *p, const chip_number *chips, uint8_t goal)
{
    bool moved = false;
    for (; FLASH_CHIP(chips) != CHIP_COUNT; chips++) {
        uint16_t *mode = &p->mode[FLASH_CHIP(chips)];
        uint8_t level = (uint8_t)(*mode & MODE_LEVEL);
        if (level != goal) {
            *mode = (uint16_t)(level > goal ? *mode - 1 : *mode + 1);
            moved = true;
        }
    }
    return moved;
}

static uint8_t intensity(unsigned mode)
{
#if DIMMING
    return (uint8_t)((mode & MODE_LEVEL) * (FADE_DEPTH - ((mode & MODE_DIM) >> 4)) / FADE_DEPTH);
#else
    return (uint8_t)(mode & MODE_LEVEL);
#endif
}

static void reset_chips(script_player *p)
{
    for (chip_number chip = 0; chip < CHIP_COUNT; chip++) {
        p->mode[chip] = first_level(chip);
    }
#if HCMS_CHIPS && RAW_WRITES
    for (chip_number ic = 0; ic < CHIP_COUNT - MAX_CHIP_COUNT; ic++) {
        p->current[ic] = current_bits(ic);
        p->control_1[ic] = control_word_1(ic);
    }
#endif
    for (size_t chain = 0; chain < CHAIN_COUNT; chain++) {
        p->stale[chain] = true;
    }
}

/* Sends what has changed on each chain, or everything when nothing can be assumed. */
static void update(script_player *p)
{
#if ROTATION
    turn_displays(p);
#endif
    for (size_t chain = 0; chain < CHAIN_COUNT; chain++) {
#if MAX_CHIPS && HCMS_CHIPS
        if (chain_first(chain) < MAX_CHIP_COUNT) {
            update_max(p, (uint8_t)chain, p->stale[chain]);
        } else {
            update_hcms(p, (uint8_t)chain, p->stale[chain]);
        }
#endif
#if MAX_CHIPS && !HCMS_CHIPS
        update_max(p, (uint8_t)chain, p->stale[chain]);
#endif
#if HCMS_CHIPS && !MAX_CHIPS
        update_hcms(p, (uint8_t)chain, p->stale[chain]);
#endif
        p->stale[chain] = false;
    }
#if ROTATION
    turn_displays(p);
#endif
}
