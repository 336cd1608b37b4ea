/* What the routines that statements become have in common. */

/* A routine runs to its next pause and returns its length in milliseconds, or one of these. */
#define ENDED ((delay)-1)
#define WAITING ((delay)-2)
#define ASKING ((delay)-3)

/* Leaves the routine, whose switch comes back to this point when the time has passed. */
#define HOLD(point, ms) do { *resume = point; return ms; case point:; } while (0)

/*
 * Whether a signal must pause until the next tick, so that firmware can answer. A track that is
 * catching up asks once for all the time that it is behind.
 */
static bool must_ask(script_player *p, size_t signal, track_number track)
{
    uint32_t since = p->now - p->asked_at[signal];
    if (since != 0 && p->now - TIME_OF(track) >= since) {
        return false;
    }
    p->asked_at[signal] = p->now;
    return true;
}

static void begin(script_player *p, script_animation which)
{
#if SIGNAL_PAUSES
    for (size_t signal = 0; signal < SIGNAL_COUNT; signal++) {
        p->asked_at[signal] = TIME_OF(0) - 1;
    }
#endif
    zero(p->canvas, sizeof p->canvas);
#if PAUSES
    zero(p->resume, sizeof p->resume);
#endif
#if MANY_ANIMATIONS
    p->animation = which;
#endif
    reset_chips(p);
}

void script_init(script_player *p, void *user)
{
    zero(p, sizeof *p);
    p->user = user;
#if FIRST_VALUES
    give_first_values(p);
#endif
}
