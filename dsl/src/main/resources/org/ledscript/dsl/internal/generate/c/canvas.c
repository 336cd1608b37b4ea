/*
 * Drawing. A display's picture is a stack of pages, each a row of bytes that hold eight dots from
 * the top (bit 0) down. A digit is one such byte, and a character five. All drawing goes to the
 * view: the rectangle of the statement's display or zone.
 */

/* The rows of a page from `from` up to `to`, which may lie outside it. */
static uint8_t rows_between(coord from, coord to)
{
    uint8_t rows = 0xFF;
    if (from >= 8 || to <= 0) {
        return 0;
    }
    if (from > 0) {
        rows = (uint8_t)(rows << from);
    }
    if (to < 8) {
        rows = (uint8_t)(rows & ~(0xFF << to));
    }
    return rows;
}

/* The rows of a page that belong to the view. */
static uint8_t rows_of(const script_player *p, coord page)
{
#if PART_PAGES
    return rows_between(VIEW_TOP - 8 * page, VIEW_TOP + VIEW_HEIGHT - 8 * page);
#else
    return page >= 0 && page < VIEW_PAGES ? 0xFF : 0;
#endif
}

/* The view's leftmost byte on one of its pages. */
static uint8_t *page_of(script_player *p, coord page)
{
    return p->canvas + VIEW_ORIGIN + page * VIEW_STRIDE;
}

static void clear(script_player *p)
{
    for (coord page = 0; page < VIEW_PAGES; page++) {
        uint8_t *column = page_of(p, page);
        span left = VIEW_WIDTH;
#if PART_PAGES
        uint8_t others = (uint8_t)~rows_of(p, page);
#endif
        do {
#if PART_PAGES
            *column++ &= others;
#else
            *column++ = 0;
#endif
        } while (--left > 0);
    }
}

/* Does what PAINT_INVERSE does to the whole view, several times as fast. */
static void flip_view(script_player *p)
{
    for (coord page = 0; page < VIEW_PAGES; page++) {
        uint8_t *column = page_of(p, page);
        uint8_t rows = rows_of(p, page);
        span left = VIEW_WIDTH;
        do {
            *column++ ^= rows;
        } while (--left > 0);
    }
}

static uint8_t art_byte(const script_player *p, const uint8_t *art)
{
#if IMAGE_INPUTS
    return p->art_in_ram ? *art : FLASH_8(art);
#else
    return FLASH_8(art);
#endif
}

/* Adds a row of columns, eight dots high, with its corner at the dot x, y of the view. */
static void put(script_player *p, const uint8_t *art, coord width, coord x, coord y)
{
    coord first = x < FIRST_COLUMN ? FIRST_COLUMN : x;
    coord end = x + width < END_COLUMN ? x + width : END_COLUMN;
    if (first >= end) {
        return;
    }
    art += first - x;
#if ANY_PAGE || ANY_ROW
    if (y <= -8 || y >= VIEW_HEIGHT) {
        return;
    }
#endif
#if ANY_ROW
    /* A product shifts a column over two pages; small processors shift one bit at a time. */
    coord below = y + VIEW_TOP + 8;
    uint8_t factor = (uint8_t)(1 << (below & 7));
    for (uint8_t lower = 0; lower <= (factor > 1); lower++) {
        coord page = (below >> 3) - 1 + lower;
        uint8_t rows = rows_of(p, page);
        if (rows != 0) {
            uint8_t *column = page_of(p, page) + first;
            const uint8_t *source = art;
            span left = (span)(end - first);
            do {
                unsigned both = (unsigned)art_byte(p, source++) * factor;
                *column = (uint8_t)(*column | ((lower ? both >> 8 : both) & rows));
                column++;
            } while (--left > 0);
        }
    }
#else
#if ANY_PAGE
    uint8_t *column = page_of(p, y >> 3) + first;
#else
    uint8_t *column = page_of(p, 0) + first;
#endif
    span left = (span)(end - first);
    do {
        uint8_t dots = art_byte(p, art++);
        *column++ |= dots;
    } while (--left > 0);
#endif
}

/* Does the work of clear and put in one pass, on a view that is one whole page. */
static void replace(script_player *p, const uint8_t *art, coord width, coord x)
{
    uint8_t *column = page_of(p, 0);
    coord source = -x;
    span left = VIEW_WIDTH;
    do {
        uint8_t dots = 0;
        if ((distance)source < (distance)width) {
            dots = FLASH_8(art + source);
        }
        *column++ = dots;
        source++;
    } while (--left > 0);
}

/* Adds art of several such rows, one below the other. */
static void put_tall(script_player *p, const uint8_t *art, coord width, coord bands, coord x, coord y)
{
    for (; bands > 0; bands--, art += width, y += 8) {
        put(p, art, width, x, y);
    }
}

static void put_image_input(script_player *p, const uint8_t *art, coord width, coord bands, coord x, coord y)
{
    p->art_in_ram = true;
    put_tall(p, art, width, bands, x, y);
    p->art_in_ram = false;
}

/* What painting does to a dot. The spare canvas holds the new picture of an effect or a blink. */
#define PAINT_DARK 0
#define PAINT_LIT 1
#define PAINT_INVERSE 2
#define PAINT_SPARE 3
#define PAINT_SWAP 4
#define PAINT_FLICKER 5
#define PAINT_STEADY 6

/* Gives some rows of a byte new dots. */
static void blend(uint8_t *column, uint8_t rows, uint8_t dots)
{
    *column = (uint8_t)(*column ^ ((*column ^ dots) & rows));
}

/* Paints the part of a rectangle that is inside the view. */
static void paint(script_player *p, uint8_t how, coord x, coord y, coord width, coord height)
{
    coord end = x + width < VIEW_WIDTH ? x + width : VIEW_WIDTH;
    for (coord page = 0; page < VIEW_PAGES; page++) {
        coord top = VIEW_TOP + y - 8 * page;
        uint8_t rows = rows_between(top, top + height) & rows_of(p, page);
        for (coord at = x < 0 ? 0 : x; rows != 0 && at < end; at++) {
            uint8_t *column = page_of(p, page) + at;
            uint8_t dots = how == PAINT_DARK ? 0 : how == PAINT_LIT ? 0xFF : (uint8_t)~*column;
#if SPARE
            if (how >= PAINT_SPARE) {
                dots = column[CANVAS_SIZE];
            }
            if (how == PAINT_SWAP) {
                blend(column + CANVAS_SIZE, rows, *column);
            }
#endif
#if HARDWARE_BLINK
            if (how >= PAINT_FLICKER) {
                dots = how == PAINT_FLICKER ? (uint8_t)(dots ^ *column) : 0;
                column += 2 * CANVAS_SIZE;
            }
#endif
            blend(column, rows, dots);
        }
    }
}

static void paint_view(script_player *p, uint8_t how)
{
    paint(p, how, 0, 0, VIEW_WIDTH, VIEW_HEIGHT);
}

#define TO_LEFT 0
#define TO_RIGHT 1
#define TO_TOP 2
#define TO_BOTTOM 3

/* Paints whole columns or rows of units, numbered in the order of a movement. */
static void paint_lines(script_player *p, uint8_t how, uint8_t heading, coord first, coord count)
{
    if (heading <= TO_RIGHT) {
        coord x = first * UNIT_WIDTH;
        coord width = count * UNIT_WIDTH;
        paint(p, how, heading == TO_RIGHT ? x : VIEW_WIDTH - x - width, 0, width, VIEW_HEIGHT);
    } else {
        coord y = first * UNIT_HEIGHT;
        coord height = count * UNIT_HEIGHT;
        paint(p, how, 0, heading == TO_BOTTOM ? y : VIEW_HEIGHT - y - height, VIEW_WIDTH, height);
    }
}

static void bar(script_player *p, int32_t value, int32_t low, int32_t high, coord size, uint8_t heading)
{
    uint32_t filled = (uint32_t)(value < low ? low : value > high ? high : value) - (uint32_t)low;
    clear(p);
    paint_lines(p, PAINT_LIT, heading, 0, (coord)(filled * (uint32_t)size / ((uint32_t)high - (uint32_t)low)));
}

/* Centring rounds down, also when the content is the larger. */
static coord half(coord room)
{
    return (room - (room < 0)) / 2;
}

/* Brings an offset within reach of the arithmetic. Beyond it nothing shows anyway. */
static coord nearby(int32_t offset)
{
    return offset < -2 * OUT_OF_SIGHT ? -2 * OUT_OF_SIGHT : offset > 2 * OUT_OF_SIGHT ? 2 * OUT_OF_SIGHT : (coord)offset;
}
