/* Sends stdout to the I/O address that bench/firmware/console.js reads. */
#include <avr/io.h>
#include <stdio.h>

static int put(char c, FILE *stream) {
    (void)stream;
    _SFR_IO8(0x12) = (uint8_t)c;
    return 0;
}

static FILE console = FDEV_SETUP_STREAM(put, NULL, _FDEV_SETUP_WRITE);

__attribute__((constructor)) static void open_console(void) {
    stdout = &console;
}
