/* What differs between compilers and processors, and stand-ins for the C library. */

/* An AVR and an ESP8266, which has the call0 ABI, would copy plain constants into RAM. */
#ifdef __AVR__
#include <avr/pgmspace.h>
/* Linked before all other constants, as a pointer reaches only the first 64 KB. */
#define IN_FLASH __attribute__((section(".progmem.gcc.ledscript")))
#else
#ifdef __XTENSA_CALL0_ABI__
#define IN_FLASH __attribute__((section(".irom.text"), aligned(4)))
/* Its flash gives only aligned words. `volatile` keeps the compiler from narrowing the load. */
static __attribute__((unused)) uint32_t flash_word(const void *address)
{
    typedef uint32_t __attribute__((may_alias)) word;
    uintptr_t at = (uintptr_t)address;
    return *(const volatile word *)(at & ~(uintptr_t)3) >> (at & 3) * 8;
}
#else
#define IN_FLASH
#endif
#endif

#ifdef __AVR__
#define FLASH_8(address) pgm_read_byte(address)
#else
#ifdef __XTENSA_CALL0_ABI__
#define FLASH_8(address) ((uint8_t)flash_word(address))
#else
#define FLASH_8(address) (*(address))
#endif
#endif

#ifdef __AVR__
#define FLASH_16(address) pgm_read_word(address)
#else
#ifdef __XTENSA_CALL0_ABI__
#define FLASH_16(address) ((uint16_t)flash_word(address))
#else
#define FLASH_16(address) (*(address))
#endif
#endif

#ifdef __AVR__
#define FLASH_32(address) pgm_read_dword(address)
#else
#ifdef __XTENSA_CALL0_ABI__
#define FLASH_32(address) flash_word(address)
#else
#define FLASH_32(address) (*(address))
#endif
#endif

/* Keeps a function's registers and stack out of its caller. */
#ifdef __GNUC__
#define NOT_INLINED __attribute__((noinline))
#else
#define NOT_INLINED
#endif

static void zero(void *memory, size_t size)
{
    uint8_t *byte = (uint8_t *)memory;
    do {
        *byte++ = 0;
    } while (--size > 0);
}

static void copy(void *to, const void *from, size_t size)
{
    uint8_t *byte = (uint8_t *)to;
    const uint8_t *source = (const uint8_t *)from;
    do {
        *byte++ = *source++;
    } while (--size > 0);
}

static bool same_bytes(const void *one, const void *other, size_t size)
{
    const uint8_t *byte = (const uint8_t *)one;
    const uint8_t *other_byte = (const uint8_t *)other;
    while (*byte++ == *other_byte++ && --size > 0) {
    }
    return size == 0;
}

/* Whether an instant has come, on a clock that wraps around. */
static bool has_come(uint32_t instant, uint32_t now)
{
    return ((now - instant) & 0x80000000u) == 0;
}
