/* Text and numbers that are not known beforehand. Each function returns where the pen goes on. */

/* The columns that are stored for a glyph. */
static coord stored_width(glyph_number glyph)
{
#if TALL_GLYPHS || GLYPH_CELLS
    return glyph_width(glyph);
#else
    return (coord)(glyph_place((glyph_number)(glyph + 1)) - glyph_place(glyph));
#endif
}

/* How far a glyph moves the pen. */
static coord advance_of(glyph_number glyph)
{
#if GLYPH_CELLS
    return glyph_advance(glyph);
#else
    return stored_width(glyph) + glyph_gap(glyph);
#endif
}

static void widen_stack(script_player *p, coord width)
{
    if (width > p->stack_width) {
        p->stack_width = (dot_count)width;
    }
}

/* In a stack, x is the row and y the left edge. */
static coord put_glyph(script_player *p, glyph_number glyph, coord x, coord y)
{
    const uint8_t *art = glyph_art + glyph_place(glyph);
    coord width = stored_width(glyph);
#if POINTS
    p->point_is_free = width == 0 || FLASH_8(art) < 0x80;
#endif
#if STACKED
    if (p->stack_line != 0) {
        coord own = advance_of(glyph) - p->stack_spacing;
        widen_stack(p, own);
        put_tall(p, art, width, glyph_bands(glyph), y + (p->stack_width - own) / 2 + glyph_offset(glyph), x);
        return x + p->stack_line;
    }
#endif
#if TALL_GLYPHS
    put_tall(p, art, width, glyph_bands(glyph), x + glyph_offset(glyph), y);
#else
    put(p, art, width, x + glyph_offset(glyph), y);
#endif
#if GLYPH_CELLS
    return x + glyph_advance(glyph);
#else
    return x + width + glyph_gap(glyph);
#endif
}

static coord put_glyphs(script_player *p, glyph_number first, coord count, coord x, coord y)
{
    for (; count > 0; count--) {
        x = put_glyph(p, first++, x, y);
    }
    return x;
}

static coord put_segments(script_player *p, uint8_t segments, coord x, coord y)
{
    if (x >= FIRST_COLUMN && x < END_COLUMN && y >= 0 && y < VIEW_HEIGHT) {
        page_of(p, y >> 3)[x] |= segments;
    }
#if POINTS
    p->point_is_free = segments < 0x80;
#endif
    return x + 1;
}

/* Lights the point of the digit before the pen or, if that is taken, of a blank digit. */
static coord put_point(script_player *p, coord x, coord y)
{
    static const uint8_t point[] IN_FLASH = {0x80};
    x -= p->point_is_free;
    put(p, point, 1, x, y);
    p->point_is_free = false;
    return x + 1;
}

/* How a number is written: its decimals, and these. */
#define NUMBER_DECIMALS 0x1F
#define NUMBER_ZEROS 0x20
#define NUMBER_HEX 0x40
#define NUMBER_ON_DIGITS 0x80

/* Before the glyph of 0 stand, as far as they are needed, the point, the minus and the space. */
static coord put_number(script_player *p, number value, glyph_number zero_glyph, uint8_t style, coord width, coord x, coord y)
{
    uint8_t digits[MOST_DIGITS];
    uint8_t count = 0;
#if MOVING_TEXT && !STACKED
    if (x > VIEW_WIDTH + LEFT_OVERHANG) {
        return x;
    }
#endif
#if DECIMALS
    uint8_t decimals = style & NUMBER_DECIMALS;
#endif
#if HEX_NUMBERS
    uint8_t base = style & NUMBER_HEX ? 16 : 10;
#else
    uint8_t base = 10;
#endif
#if NEGATIVES
    magnitude rest = value < 0 ? 0 - (magnitude)value : (magnitude)value;
#else
    magnitude rest = (magnitude)value;
#endif
#if NEGATIVES && (PADDED_NUMBERS || LEADING_ZEROS)
    width -= value < 0;
#endif
    do {
        uint8_t low = (uint8_t)rest;
#if WIDE_NUMBERS
        rest /= base;
#else
        /* Small processors divide slowly. This product is a tenth of any number of 16 bits. */
        rest = base == 16 ? rest >> 4 : (magnitude)((uint32_t)rest * 0xCCCDu >> 16) >> 3;
#endif
        digits[count++] = (uint8_t)(low - (uint8_t)rest * base);
#if DECIMALS
    } while (rest != 0 || count <= decimals);
#else
    } while (rest != 0);
#endif
#if PADDED_NUMBERS
    for (; width > count && !(style & NUMBER_ZEROS); width--) {
        x = put_glyph(p, (glyph_number)(zero_glyph - 3), x, y);
    }
#endif
#if NEGATIVES
    if (value < 0) {
        x = put_glyph(p, (glyph_number)(zero_glyph - 2), x, y);
    }
#endif
#if LEADING_ZEROS
    for (; width > count; width--) {
        x = put_glyph(p, zero_glyph, x, y);
    }
#endif
    do {
#if DECIMALS && POINTS
        if (count == decimals) {
            x = style & NUMBER_ON_DIGITS ? put_point(p, x, y) : put_glyph(p, (glyph_number)(zero_glyph - 1), x, y);
        }
#endif
#if DECIMALS && !POINTS
        if (count == decimals) {
            x = put_glyph(p, (glyph_number)(zero_glyph - 1), x, y);
        }
#endif
        count--;
        x = put_glyph(p, (glyph_number)(zero_glyph + digits[count]), x, y);
    } while (count > 0);
    return x;
}

/*
 * A text is letters, and 0 ends it. Letter n stands for the nth glyph of a run. Those of a text input
 * are 1 to 95 for printable ASCII, then its other characters, then the box.
 */
#define LETTER_OF(ascii) ((ascii) - ' ' + 1)

static letter letter_at(const letter *text, bool in_flash)
{
    return in_flash ? FLASH_LETTER(text) : *text;
}

static coord length_of(const letter *text)
{
    const letter *end = text;
    while (*end != 0) {
        end++;
    }
    return (coord)(end - text);
}

static coord put_spaces(script_player *p, glyph_number space, coord count, coord x, coord y)
{
    for (; count > 0; count--) {
        x = put_glyph(p, space, x, y);
    }
    return x;
}

/*
 * Stops at the view's right edge. A mark, if there is one, holds the letters and the columns that were
 * out of sight on the left the last time, so that each step of a scroll goes on from there.
 */
static coord put_text(script_player *p, const letter *text, bool in_flash, glyph_number run, size_t mark, coord x, coord y)
{
    letter next;
#if MOVING_TEXT
    coord edge = FIRST_COLUMN - RIGHT_OVERHANG;
#if MARKS
    const letter *start = text;
    coord origin = x;
    if (mark != NO_MARK && x + p->mark_columns[mark] <= edge) {
        text += p->mark_letters[mark];
        x += p->mark_columns[mark];
    }
#endif
    for (; (next = letter_at(text, in_flash)) != 0; text++) {
        coord after = x + advance_of((glyph_number)(run + next - 1));
        if (after > edge) {
            break;
        }
        x = after;
    }
#if MARKS
    if (mark != NO_MARK) {
        p->mark_letters[mark] = (letter_count)(text - start);
        p->mark_columns[mark] = (dot_count)(x - origin);
    }
#endif
#endif
    while (x < VIEW_WIDTH + LEFT_OVERHANG && (next = letter_at(text++, in_flash)) != 0) {
        x = put_glyph(p, (glyph_number)(run + next - 1), x, y);
    }
    return x;
}

/* For digits and stacks. `points` has a bit for each of . , : that lights the point of a digit. */
static coord put_whole_text(script_player *p, const letter *text, glyph_number run, uint8_t points, coord x, coord y)
{
    for (; *text != 0; text++) {
#if POINTS
        if (((points & 1) && *text == LETTER_OF('.')) || ((points & 2) && *text == LETTER_OF(',')) || ((points & 4) && *text == LETTER_OF(':'))) {
            x = put_point(p, x, y);
            continue;
        }
#endif
        x = put_glyph(p, (glyph_number)(run + *text - 1), x, y);
    }
    return x;
}
