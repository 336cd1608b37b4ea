/* Starts main on QEMU's micro:bit, with stdout by semihosting. QEMU has loaded the data already. */
#include <stdlib.h>

void initialise_monitor_handles(void);
int main(void);

void _fini(void) {}

void _start(void) {
    initialise_monitor_handles();
    exit(main());
}

static void fault(void) {
    exit(3);
}

__attribute__((section(".vectors"), used)) static void (*const vectors[])(void) = {
    (void (*)(void))0x20004000, _start, fault, fault};
