/* Text and numbers that are not known beforehand. Each function returns where the pen goes on. */

static coord put_glyph(script_player *p, glyph_number glyph, coord x, coord y)
{
    const uint8_t *art = glyph_art + glyph_place(glyph);
#if TALL_GLYPHS
    coord width = glyph_width(glyph);
    put_tall(p, art, width, glyph_bands(glyph), x + glyph_offset(glyph), y);
#else
    coord width = (coord)(glyph_art + glyph_place((glyph_number)(glyph + 1)) - art);
    put(p, art, width, x + glyph_offset(glyph), y);
#endif
#if POINTS
    p->point_is_free = width == 0 || FLASH_8(art) < 0x80;
#endif
    return x + width + glyph_gap(glyph);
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
        digits[count++] = (uint8_t)(rest % base);
        rest /= base;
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

/* A text input holds letters: 1 to 95 for printable ASCII, then its other characters, then the box. 0 ends it. */
#define LETTER_OF(ascii) ((ascii) - ' ' + 1)

/* `points` has a bit for each of . , : that lights the point of a digit. */
static coord put_text(script_player *p, const letter *text, glyph_number space_glyph, uint8_t points, coord width, coord x, coord y)
{
#if PADDED_TEXT
    for (const letter *next = text; *next != 0; next++) {
        width--;
    }
    for (; width > 0; width--) {
        x = put_glyph(p, space_glyph, x, y);
    }
#endif
    for (; *text != 0; text++) {
#if POINTS
        if (((points & 1) && *text == LETTER_OF('.')) || ((points & 2) && *text == LETTER_OF(',')) || ((points & 4) && *text == LETTER_OF(':'))) {
            x = put_point(p, x, y);
            continue;
        }
#endif
        x = put_glyph(p, (glyph_number)(space_glyph + *text - 1), x, y);
    }
    return x;
}
