/* What the setters share. */

static int32_t clamp(int32_t value, int32_t low, int32_t high)
{
    return value < low ? low : value > high ? high : value;
}

/* Takes one character from a text. Malformed UTF-8, and what is beyond all inputs, gives 0. */
static code_point next_code_point(const char **utf8)
{
    uint8_t lead = (uint8_t)*(*utf8)++;
    if (lead < 0xC0 || lead > 0xF4) {
        return lead < 0x80 ? lead : 0;
    }
    uint8_t missing = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
#if EXTRA_LETTERS
    code_point value = (code_point)(lead & (0x3Fu >> missing));
#endif
    for (; missing > 0 && ((uint8_t)**utf8 & 0xC0) == 0x80; missing--, ++*utf8) {
#if EXTRA_LETTERS
        value = (code_point)(value << 6 | ((uint8_t)**utf8 & 0x3F));
#endif
    }
#if WIDE_CODE_POINTS
    return missing == 0 && value >= (lead < 0xE0 ? 0x80u : lead < 0xF0 ? 0x800u : 0x10000u) ? value : 0;
#endif
#if EXTRA_LETTERS && !WIDE_CODE_POINTS
    return missing == 0 && lead < 0xF0 && value >= (lead < 0xE0 ? 0x80u : 0x800u) ? value : 0;
#endif
#if !EXTRA_LETTERS
    return 0;
#endif
}

/*
 * The ASCII that a character looks like, or 0. The table is runs of code points: how many, the first in
 * two bytes, and a byte for each.
 */
static uint8_t look_alike(code_point character)
{
    const uint8_t *run = LOOK_ALIKES;
    for (uint8_t count; (count = FLASH_8(run)) != 0; run += 3 + count) {
        code_point offset = (code_point)(character - ((unsigned)FLASH_8(run + 1) << 8 | FLASH_8(run + 2)));
        if (offset < count) {
            return FLASH_8(run + 3 + offset);
        }
    }
    return 0;
}

/*
 * Turns a text into letters. The last ones can be `packed`: their seven bits then go into the top bits
 * of the others. Returns false if the text had to be cut.
 */
static bool store_text(letter *text, size_t room, size_t packed, const code_point *extras, letter extra_count, bool approximate, const char *utf8, bool *changed)
{
#if PACKED_TEXT
    letter *host = text;
#endif
    /* All that follows the end is 0 too, so that equal texts have equal bytes. */
    for (; room > 0; room--) {
        letter found = 0;
        if (*utf8 != '\0') {
            code_point character = next_code_point(&utf8);
            letter extra = 0;
#if EXTRA_LETTERS
            while (extra < extra_count && FLASH_CODE_POINT(extras + extra) != character) {
                extra++;
            }
#endif
#if LOOK_ALIKES
            if (approximate && extra == extra_count && character > '~') {
                character = look_alike(character);
            }
#endif
            bool is_ascii = character >= ' ' && character <= '~';
            found = is_ascii ? (letter)LETTER_OF(character) : (letter)(LETTER_OF('~') + 1 + extra);
        }
#if UNBUFFERED_TEXT
        if (changed != NULL && *text != found) {
            *changed = true;
        }
#endif
#if PACKED_TEXT
        if (room <= packed) {
            for (uint8_t bits = 7; bits > 0; bits--, host++, found = (letter)(found >> 1)) {
                *host = (letter)(*host | (found & 1) << 7);
            }
            continue;
        }
#endif
        *text++ = found;
    }
    return *utf8 == '\0';
}

static void unpack_text(letter *text, const letter *hosts, size_t size, size_t packed)
{
    const letter *host = hosts;
    do {
        *text++ = *host++ & 0x7F;
    } while (--size > 0);
    do {
        letter found = 0;
        for (uint8_t bits = 7; bits > 0; bits--) {
            found = (letter)((found | (*hosts++ & 0x80)) >> 1);
        }
        *text++ = found;
    } while (--packed > 0);
}

/* `as_other`, if there is one, gives the other text's letter for each of this one's beyond ASCII, or 0. */
static bool same_text(const letter *text, const letter *other, bool other_in_flash, const letter *as_other)
{
    for (;; text++, other++) {
        letter wanted = letter_at(other, other_in_flash);
        if (*text == 0 || wanted == 0) {
            return *text == wanted;
        }
        bool translates = as_other != NULL && *text > LETTER_OF('~');
        if ((translates ? FLASH_LETTER(as_other + (*text - LETTER_OF('~') - 1)) : *text) != wanted) {
            return false;
        }
    }
}

/* Turns rows of bytes into the columns that drawing takes. */
static void store_image(uint8_t *art, size_t width, size_t height, const uint8_t *rows)
{
    zero(art, (height + 7) / 8 * width);
    for (size_t y = 0; y < height; y++, rows += (width + 7) / 8) {
        uint8_t row = (uint8_t)(1u << (y & 7));
        for (size_t x = 0; x < width; x++) {
            if (rows[x / 8] & (0x80u >> (x & 7))) {
                art[y / 8 * width + x] |= row;
            }
        }
    }
}
