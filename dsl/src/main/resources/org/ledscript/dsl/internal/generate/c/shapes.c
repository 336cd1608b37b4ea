/* Shapes. They count in dots, so on characters the row without LEDs below each line is left out. */

static void draw_filled_box(script_player *p, bool lit, shape_number x, shape_number y, shape_number width, shape_number height)
{
    shape_number first = x < 0 ? 0 : x;
    shape_number end = x + width < VIEW_WIDTH ? x + width : VIEW_WIDTH;
    shape_number bottom = y + height;
    for (y = y < 0 ? 0 : y; first < end && y < bottom && y < VIEW_HEIGHT; y++) {
        coord row = (coord)y;
#if CHARACTERS
        if (UNIT_WIDTH > 1 && (row += row / 7) >= VIEW_HEIGHT) {
            return;
        }
#endif
        row += VIEW_TOP;
        uint8_t *column = page_of(p, row >> 3) + first;
        uint8_t bit = (uint8_t)(1 << (row & 7));
        span left = (span)(end - first);
        do {
            *column = (uint8_t)(lit ? *column | bit : *column & ~bit);
            column++;
        } while (--left > 0);
    }
}

static void draw_dot(script_player *p, bool lit, shape_number x, shape_number y)
{
    draw_filled_box(p, lit, x, y, 1, 1);
}

static void draw_box(script_player *p, bool lit, shape_number x, shape_number y, shape_number width, shape_number height)
{
    if (width > 0 && height > 0) {
        draw_filled_box(p, lit, x, y, width, 1);
        draw_filled_box(p, lit, x, y + height - 1, width, 1);
        draw_filled_box(p, lit, x, y, 1, height);
        draw_filled_box(p, lit, x + width - 1, y, 1, height);
    }
}

/* Walks the longer axis upward, so that a half goes right or down from either end. */
static void draw_line(script_player *p, bool lit, shape_number x1, shape_number y1, shape_number x2, shape_number y2)
{
    bool steep = (y2 > y1 ? y2 - y1 : y1 - y2) > (x2 > x1 ? x2 - x1 : x1 - x2);
    shape_number along = steep ? y1 : x1;
    shape_number across = steep ? x1 : y1;
    shape_number length = (steep ? y2 : x2) - along;
    shape_number rise = (steep ? x2 : y2) - across;
    if (length < 0) {
        along += length;
        across += rise;
        length = -length;
        rise = -rise;
    }
    shape_number error = length;
    for (shape_number last = along + length; along <= last; along++) {
        draw_dot(p, lit, steep ? across : along, steep ? along : across);
        error += 2 * rise;
        if (error >= 2 * length) {
            error -= 2 * length;
            across++;
        } else if (error < 0) {
            error += 2 * length;
            across--;
        }
    }
}

/* The midpoint algorithm. `excess` is how far the square of the dot's distance is beyond the radius's. */
static void walk_circle(script_player *p, bool lit, bool filled, shape_number x, shape_number y, shape_number radius)
{
    shape_number excess = 0;
    for (shape_number shorter = 0, longer = radius; shorter <= longer;) {
        for (uint8_t octant = 0; octant < 8; octant++) {
            shape_number dx = octant & 1 ? shorter : longer;
            shape_number dy = octant & 1 ? longer : shorter;
            draw_filled_box(p, lit, octant & 2 ? x - dx : filled ? x : x + dx, octant & 4 ? y - dy : y + dy, filled ? dx + 1 : 1, 1);
        }
        excess += 2 * shorter++ + 1;
        while (excess >= longer && shorter <= longer) {
            excess -= 2 * longer-- - 1;
        }
    }
}

static void draw_circle(script_player *p, bool lit, shape_number x, shape_number y, shape_number radius)
{
    walk_circle(p, lit, false, x, y, radius);
}

static void draw_filled_circle(script_player *p, bool lit, shape_number x, shape_number y, shape_number radius)
{
    walk_circle(p, lit, true, x, y, radius);
}
