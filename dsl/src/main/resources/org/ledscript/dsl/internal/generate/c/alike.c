/* One chain whose chips always have the same brightness and mode, which are then kept once. */

static void reset_chips(script_player *p)
{
#if LEVELS
    p->level = FIRST_LEVEL;
#endif
#if DIMMING
    p->dim = 0;
#endif
#if LAMP_TEST
    p->lamp_test = false;
#endif
#if SLEEP
    p->asleep = false;
#endif
    p->stale[0] = true;
}

static uint8_t intensity(const script_player *p)
{
#if DIMMING
    return (uint8_t)(p->level * (FADE_DEPTH - p->dim) / FADE_DEPTH);
#else
#if LEVELS
    return p->level;
#else
    return FIRST_LEVEL;
#endif
#endif
}

static bool fade_step(script_player *p, uint8_t goal)
{
    if (p->level == goal) {
        return false;
    }
    p->level = (uint8_t)(p->level > goal ? p->level - 1 : p->level + 1);
    return true;
}
