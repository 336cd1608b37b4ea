/* What the routines that statements become have in common. */

/* A routine runs to its next pause and returns its length in milliseconds, or one of these. */
#define ENDED ((delay)-1)
#define WAITING ((delay)-2)
#define ASKING ((delay)-3)

/* Leaves the routine, whose switch comes back to this point when the time has passed. */
#define HOLD(point, ms) do { *resume = point; return ms; case point:; } while (0)

/* Sets up and runs a routine that statements share. It is reached by a label, before the switch. */
#define CALL(point, label, arguments) do { *resume = point; arguments; goto label; case point:; } while (0)

/* How far behind the clock a routine is, or less. A hold that skips so far must still fit its type. */
static delay lateness(uint32_t ms)
{
#if LONG_SKIPS
    return ms < MOST_LATENESS ? (delay)ms : MOST_LATENESS;
#else
    return (delay)ms;
#endif
}

/* How many of the steps that are left to take at once. Nobody would see any but the last. */
static coord steps_due(delay late, delay every, coord left)
{
delay missed = (delay)(late < every ? 0 : late / every);
    return missed < (distance)left ? (coord)missed + 1 : left;
}

/*
 * Whether a signal must pause until the next tick, so that firmware can answer. A track that is
 * catching up asks once for all the time that it is behind.
 */
static bool must_ask(script_player *p, size_t signal, track_number track)
{
    uint32_t since = TICK_MS - p->asked_at[signal];
    if (since != 0 && TICK_MS - TIME_OF(track) >= since) {
        return false;
    }
    p->asked_at[signal] = TICK_MS;
    return true;
}

static bool pauses_at_signal(script_player *p, size_t signal, track_number track)
{
#if LOCKSTEP
    /* The track waits at least until all else of this instant is done. */
    p->asking |= must_ask(p, signal, track);
    return p->holding = true;
#else
    return must_ask(p, signal, track);
#endif
}

/* A long chain's pulse and the drawing of glyphs would otherwise lie on the stack together. */
static NOT_INLINED void send_update(script_player *p)
{
    update(p);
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
    p->animation = (animation_number)which;
#endif
#if VARIABLES
    reset_variables(p);
#endif
#if RANDOM
    p->random = p->seed;
#endif
    reset_chips(p);
}

void script_init(script_player *p, void *user)
{
    zero(p, sizeof *p);
    p->user = user;
#if VARIABLES
    reset_variables(p);
#endif
#if FIRST_VALUES
    give_first_values(p);
#endif
}
