/* Time, for tracks that can see what others do. A late tick plays the instants that it missed in order. */

/* Starts the time of each input that expires, if its setter was called before this tick. */
static void renew(script_player *p, uint32_t now_ms)
{
    for (size_t input = 0; input < EXPIRY_COUNT; input++) {
        if (p->renewed[input]) {
            p->renewed[input] = false;
            p->fresh[input] = true;
            p->deadline[input] = now_ms + expiry_ms(input);
        }
    }
}

static void expire(script_player *p)
{
    for (size_t input = 0; input < EXPIRY_COUNT; input++) {
        p->fresh[input] = p->fresh[input] && !reached(p, p->deadline[input]);
    }
}

/* The last instant is the tick's own, unless a signal stops the script for firmware to answer. */
static void play_instants(script_player *p, uint32_t now_ms)
{
    p->tick_ms = now_ms;
#if SIGNAL_PAUSES
    p->asking = false;
#endif
    do {
        uint32_t instant = p->has_instant && has_come(p->instant, now_ms) ? p->instant : now_ms;
#if POLLED_CHANGES
        do {
            p->changed = false;
            play_until(p, instant);
        } while (p->changed);
#else
        play_until(p, instant);
#endif
        p->instant = p->next;
        p->has_instant = p->timed;
#if SIGNAL_PAUSES
        if (p->holding) {
            p->holding = false;
            go_on_after_signals(p);
            p->instant = instant;
            p->next = now_ms + 1;
            p->has_instant = p->timed = true;
        }
    } while (!p->asking && (p->now != now_ms || (p->has_instant && p->instant == now_ms)));
    p->now = now_ms;
#else
    } while (p->now != now_ms);
#endif
}
