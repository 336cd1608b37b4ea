/* Moving the picture within the view. */

/*
 * Moves what is shown by dx, dy dots, or adds the spare picture so moved. Darkness comes in.
 * `columns`, if there is one, has a bit for each that is to move.
 */
static void move_picture(script_player *p, bool spare, coord dx, coord dy, const uint8_t *columns)
{
    coord emptied = dx > 0 ? dx : -dx;
    /* Against the movement, so that no dot is overwritten before it has moved. */
    for (coord i = 0; i < VIEW_PAGES; i++) {
        coord page = dy > 0 ? VIEW_PAGES - 1 - i : i;
        uint8_t *column = page_of(p, page) + (dx > 0 ? VIEW_WIDTH - 1 : 0);
        uint8_t rows = rows_of(p, page);
        coord source = spare ? CANVAS_SIZE - dx : -dx;
#if VERTICAL_MOVES
        coord pages = (dy - (dy & 7)) / 8;
        uint8_t factor = (uint8_t)(1 << (dy & 7));
        uint8_t lower_rows = rows_of(p, page - pages);
        uint8_t upper_rows = rows_of(p, page - pages - 1);
        source -= pages * VIEW_STRIDE;
#endif
        for (span left = VIEW_WIDTH;;) {
            uint8_t dots = spare ? *column : 0;
            if (left > emptied) {
#if VERTICAL_MOVES
                if (lower_rows != 0) {
                    dots = (uint8_t)(dots | ((unsigned)(column[source] & lower_rows) * factor));
                }
                if (upper_rows != 0) {
                    dots = (uint8_t)(dots | ((unsigned)(column[source - VIEW_STRIDE] & upper_rows) * factor >> 8));
                }
#else
                dots = (uint8_t)(dots | column[source]);
#endif
            }
#if ROLL
            coord x = VIEW_WIDTH - left;
            if (columns != NULL && !(columns[x >> 3] >> (x & 7) & 1)) {
                dots = *column;
            }
#endif
            blend(column, rows, dots);
            if (--left == 0) {
                break;
            }
            column += dx > 0 ? -1 : 1;
        }
    }
}

/* Moves the picture left, and lets drawing reach only the columns that this has emptied. */
static void shift_left(script_player *p, coord columns)
{
    span kept = columns < VIEW_WIDTH ? (span)(VIEW_WIDTH - columns) : 0;
    p->first_column = kept;
    for (coord page = 0; page < VIEW_PAGES; page++) {
        uint8_t *column = page_of(p, page);
        const uint8_t *source = column + (VIEW_WIDTH - kept);
        const uint8_t *end = column + VIEW_WIDTH;
#if PART_PAGES
        uint8_t rows = rows_of(p, page);
        do {
            blend(column, rows, source != end ? *source++ : 0);
        } while (++column != end);
#else
        while (source != end) {
            *column++ = *source++;
        }
        do {
            *column++ = 0;
        } while (column != end);
#endif
    }
}

static void shift_right(script_player *p, coord columns)
{
    p->last_columns = columns < VIEW_WIDTH ? (span)(VIEW_WIDTH - columns) : 0;
    move_picture(p, false, columns, 0, NULL);
}
