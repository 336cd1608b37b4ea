/* A display that is upside down is turned for the time of an update, and then turned back. */

/* Turns a display's picture by 180 degrees. Its last page has some rows without LEDs. */
static void turn_picture(uint8_t *picture, size_t width, size_t size, uint8_t unused_rows)
{
    for (uint8_t *first = picture, *end = picture + size; first < end; first++) {
        uint8_t dots = mirrored(*--end);
        *end = mirrored(*first);
        *first = dots;
    }
    for (size_t at = 0; unused_rows != 0 && at < size; at++) {
        unsigned below = at + width < size ? picture[at + width] : 0;
        picture[at] = (uint8_t)((below << 8 | picture[at]) >> unused_rows);
    }
}
