/* Each effect turns its step before into step k, from 1. The new picture is on the spare canvas. */

static void wipe(script_player *p, coord k, uint8_t heading, bool cursor)
{
    paint_lines(p, PAINT_SPARE, heading, k - 1, 1);
    if (cursor) {
        paint_lines(p, PAINT_LIT, heading, k, 1);
    }
}

static void paint_curtains(script_player *p, uint8_t how, coord from_edge)
{
    paint_lines(p, how, TO_RIGHT, from_edge, 1);
    paint_lines(p, how, TO_LEFT, from_edge, 1);
}

static void curtain(script_player *p, coord k, coord steps, bool opening, bool cursor)
{
    paint_curtains(p, PAINT_SPARE, opening ? steps - k : k - 1);
    if (cursor && k < steps) {
        paint_curtains(p, PAINT_LIT, opening ? steps - k - 1 : k);
    }
}

static void blinds(script_player *p, coord k)
{
    for (coord line = k - 1; line * UNIT_WIDTH < VIEW_WIDTH; line += SLAT_WIDTH) {
        paint_lines(p, PAINT_SPARE, TO_RIGHT, line, 1);
    }
}

static void mesh(script_player *p, coord k)
{
    coord y = (k - 1) * UNIT_HEIGHT;
    for (coord x = 0; x < VIEW_WIDTH; x += UNIT_WIDTH) {
        paint(p, PAINT_SPARE, x, y, UNIT_WIDTH, UNIT_HEIGHT);
        y = VIEW_HEIGHT - UNIT_HEIGHT - y;
    }
}

/* Changes one dot of every byte, or lights it; eight turns reach them all. */
static void scatter(script_player *p, coord turn, bool lit)
{
    for (coord page = 0; page < VIEW_PAGES; page++) {
        uint8_t *column = page_of(p, page);
        uint8_t rows = rows_of(p, page);
        uint8_t salt = (uint8_t)((uint8_t)(VIEW_PAGE + page) * 97);
        for (coord x = 0; x < VIEW_WIDTH; x++, column++) {
            uint8_t across = (uint8_t)(VIEW_LEFT + x);
            uint8_t hash = (uint8_t)((unsigned)across * (uint8_t)(across * 13 + 71) + salt);
            uint8_t row = (uint8_t)(1 << (((hash >> 5) + 3 * turn) & 7));
            blend(column, row & rows, lit ? 0xFF : column[CANVAS_SIZE]);
        }
    }
}

static void dissolve(script_player *p, coord k)
{
    scatter(p, k - 1, false);
}

static void sparkle(script_player *p, coord k)
{
    if (k > 1) {
        scatter(p, k - 2, false);
    }
    if (k <= 8) {
        scatter(p, k - 1, true);
    }
}

/*
 * Parts the view at the columns of units that are dark in both pictures, and sets the bits of the
 * columns of each part that differs. Returns whether any does.
 */
static bool find_changed_parts(script_player *p, uint8_t *columns)
{
    bool any = false;
    uint8_t differences = 0;
    coord start = 0;
    zero(columns, (size_t)(VIEW_WIDTH + 7) / 8);
    for (coord x = 0; x <= VIEW_WIDTH; x += UNIT_WIDTH) {
        uint8_t lit = 0;
        for (coord page = 0; page < VIEW_PAGES && x < VIEW_WIDTH; page++) {
            const uint8_t *column = page_of(p, page) + x;
            uint8_t rows = UNIT_WIDTH > 1 ? 0x7F : rows_of(p, page);
            for (coord i = 0; i < UNIT_WIDTH; i++, column++) {
                lit = (uint8_t)(lit | ((column[0] | column[CANVAS_SIZE]) & rows));
                differences = (uint8_t)(differences | ((column[0] ^ column[CANVAS_SIZE]) & rows));
            }
        }
        if (lit == 0) {
            for (; differences != 0 && start < x; start++) {
                columns[start >> 3] = (uint8_t)(columns[start >> 3] | (1 << (start & 7)));
                any = true;
            }
            start = x + UNIT_WIDTH;
            differences = 0;
        }
    }
    return any;
}

static void slice(script_player *p, coord k, coord steps)
{
    coord front = VIEW_WIDTH / UNIT_WIDTH - SLICE_SPEED * k;
    for (coord page = 0; page < VIEW_PAGES; page++) {
        uint8_t *column = page_of(p, page);
        for (coord x = 0; x < VIEW_WIDTH; x++, column++) {
            coord unit = x / UNIT_WIDTH;
            uint8_t dots = 0;
            if (unit < front) {
                dots = column[steps * SLICE_SPEED * UNIT_WIDTH];
            } else if (unit * (SLICE_SPEED - 1) <= -front) {
                dots = column[CANVAS_SIZE];
            } else if ((unit - front) % SLICE_SPEED == 0) {
                dots = column[CANVAS_SIZE + ((unit - front) / SLICE_SPEED - unit) * UNIT_WIDTH];
            }
            blend(column, rows_of(p, page), dots);
        }
    }
}

static void scan(script_player *p, coord k, uint8_t heading, coord lines)
{
    if (k <= lines) {
        paint_lines(p, PAINT_DARK, heading, k - 2, 1);
        paint_lines(p, PAINT_SPARE, heading, k - 1, 1);
    } else {
        paint_view(p, PAINT_SPARE);
        paint_lines(p, PAINT_DARK, heading, k - lines, 1);
    }
}

/* Leaves the new picture behind a sprite, and darkness under it. */
static void make_way(script_player *p, coord k, uint8_t heading, coord width)
{
    paint_lines(p, PAINT_SPARE, heading, k - width - 1, 1);
    paint_lines(p, PAINT_DARK, heading, k - width, width);
}
