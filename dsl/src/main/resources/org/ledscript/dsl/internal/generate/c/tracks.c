/* Time, for any script. The animation runs on track 0, and each branch and `until` block on its own. */

/* A polled track waits for an input or for other tracks. */
#define TRACK_ENDED 0
#define TRACK_TIMED 1
#define TRACK_POLLED 2
#define TRACK_ASKING 3

#define TIME_OF(track) p->due[track]

/* In lockstep, a signal or a raw write can send the picture of an instant before the tick's own. */
static delay lateness_of(const script_player *p, track_number track)
{
#if LOCKSTEP && !SIGNAL_PAUSES && !RAW_WRITES
    return lateness(p->tick_ms - p->due[track]);
#else
    return lateness(p->now - p->due[track]);
#endif
}

/* Whether an instant has come. If not, the player will ask to be called by then. */
static bool reached(script_player *p, uint32_t instant)
{
    if (has_come(instant, p->now)) {
        return true;
    }
    if (!p->timed || has_come(instant, p->next)) {
        p->next = instant;
    }
    p->timed = true;
    return false;
}

static bool is_due(script_player *p, track_number track)
{
#if SIGNAL_PAUSES && !LOCKSTEP
    if (p->state[track] == TRACK_ASKING) {
        return reached(p, p->now + 1);
    }
#endif
    return p->state[track] == TRACK_TIMED ? reached(p, p->due[track]) : p->state[track] == TRACK_POLLED;
}

/* Takes what the track's routine returned, and says whether it may be due again in this tick. */
static NOT_INLINED bool schedule(script_player *p, track_number track, delay hold)
{
#if SIGNAL_PAUSES
    if (hold == ASKING) {
        p->state[track] = TRACK_ASKING;
        return true;
    }
#endif
    if (hold >= WAITING) {
        p->state[track] = hold == ENDED ? TRACK_ENDED : TRACK_POLLED;
        return false;
    }
    p->state[track] = TRACK_TIMED;
    p->due[track] += hold;
    return true;
}

static void branch_off(script_player *p, track_number track, track_number parent)
{
    p->state[track] = TRACK_TIMED;
    p->due[track] = p->due[parent];
}

/* Goes on from the end of a branch, if that is the later. */
static NOT_INLINED void join(script_player *p, track_number track, track_number branch)
{
    if (p->now - p->due[branch] < p->now - p->due[track]) {
        p->due[track] = p->due[branch];
    }
}

static void abandon(script_player *p, track_number track)
{
    p->state[track] = TRACK_ENDED;
    p->due[track] = p->now;
}

/* After `wait until`: a hold of 1 ms then ends now, or in 1 ms if no time has passed. */
static void stop_waiting(script_player *p, track_number track)
{
    if (p->due[track] != p->now) {
        p->due[track] = p->now - 1;
    }
}

static void go_on_after_signals(script_player *p)
{
    for (size_t track = 0; track < sizeof p->state; track++) {
        if (p->state[track] == TRACK_ASKING) {
            p->state[track] = TRACK_TIMED;
        }
    }
}

/* Gives every track its turn, in the order written, up to an instant. */
static void play_until(script_player *p, uint32_t instant)
{
    p->now = instant;
    p->timed = false;
#if EXPIRY
    expire(p);
#endif
    while (is_due(p, 0) && schedule(p, 0, RUN)) {
    }
}

static void refresh_where_due(script_player *p)
{
    for (size_t chain = 0; chain < CHAIN_COUNT; chain++) {
        while (refresh_period(chain) != 0 && reached(p, p->refresh_due[chain])) {
            p->refresh_due[chain] += refresh_period(chain);
            p->stale[chain] = true;
        }
    }
}

/* Runs all that is due, without drift, and sends the outcome as one update. */
static NOT_INLINED void catch_up(script_player *p, uint32_t now_ms)
{
#if DIRECT_DOTS
    uint8_t old[CANVAS_SIZE];
    copy(old, p->canvas, sizeof old);
#endif
#if POLLING
    p->listening = true;
    p->input_changed = false;
#endif
#if EXPIRY
    renew(p, now_ms);
#endif
#if ROTATION && RAW_WRITES
    read_rotations(p);
#endif
#if LOCKSTEP
    play_instants(p, now_ms);
#else
#if SIGNAL_PAUSES
    if (now_ms != p->now) {
        go_on_after_signals(p);
    }
#endif
    play_until(p, now_ms);
#endif
#if ROTATION
    read_rotations(p);
#endif
#if REFRESH
    refresh_where_due(p);
#endif
#if DIRECT_DOTS
    update(p, old);
#endif
#if !DIRECT_DOTS && !SEPARATE_UPDATE
    update(p);
#endif
}

void script_start(script_player *p, script_animation which, uint32_t now_ms)
{
    p->state[0] = TRACK_TIMED;
    p->due[0] = p->next = now_ms;
    p->timed = true;
#if LOCKSTEP
    p->instant = now_ms;
    p->has_instant = true;
#endif
#if LOCKSTEP && SIGNAL_PAUSES
    p->asking = false;
#endif
#if POLLING
    p->listening = p->input_changed = false;
#endif
#if REFRESH
    for (size_t chain = 0; chain < CHAIN_COUNT; chain++) {
        p->refresh_due[chain] = now_ms + refresh_period(chain);
    }
#endif
    begin(p, which);
}

uint32_t script_tick(script_player *p, uint32_t now_ms)
{
#if LOCKSTEP && SIGNAL_PAUSES
    if (p->asking && now_ms == p->tick_ms) {
        return 1;
    }
#endif
#if POLLING
    if (p->input_changed || (p->timed && has_come(p->next, now_ms))) {
#else
    if (p->timed && has_come(p->next, now_ms)) {
#endif
        catch_up(p, now_ms);
#if SEPARATE_UPDATE
        send_update(p);
#endif
    }
    return p->timed ? p->next - now_ms : SCRIPT_IDLE;
}

bool script_running(const script_player *p)
{
    return p->state[0] != TRACK_ENDED;
}
