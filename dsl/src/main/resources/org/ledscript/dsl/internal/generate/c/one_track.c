/* Time, for a script that does one thing after another and has no refresh. */

/* The script's own time. While firmware is asked it stands still, and `due` is the next tick. */
#define TIME_OF(track) ((void)(track), p->time)

/* Runs all that is due, without drift, and sends the outcome as one update. */
static NOT_INLINED void catch_up(script_player *p, uint32_t now_ms)
{
#if DIRECT_DOTS
    uint8_t old[CANVAS_SIZE];
    copy(old, p->canvas, sizeof old);
#endif
#if SIGNAL_PAUSES
    p->now = now_ms;
#endif
    do {
        delay hold = RUN;
        if (hold == ENDED) {
            p->running = false;
            break;
        }
#if SIGNAL_PAUSES
        p->due = hold == ASKING ? now_ms + 1 : (p->time += hold);
#else
        p->due += hold;
#endif
    } while (has_come(p->due, now_ms));
#if DIRECT_DOTS
    update(p, old);
#endif
#if !DIRECT_DOTS && !SEPARATE_UPDATE
    update(p);
#endif
}

void script_start(script_player *p, script_animation which, uint32_t now_ms)
{
    p->due = now_ms;
#if SIGNAL_PAUSES
    p->time = now_ms;
#endif
    p->running = true;
    begin(p, which);
}

uint32_t script_tick(script_player *p, uint32_t now_ms)
{
    if (p->running && has_come(p->due, now_ms)) {
        catch_up(p, now_ms);
#if SEPARATE_UPDATE
        send_update(p);
#endif
    }
    return p->running ? p->due - now_ms : SCRIPT_IDLE;
}

bool script_running(const script_player *p)
{
    return p->running;
}
