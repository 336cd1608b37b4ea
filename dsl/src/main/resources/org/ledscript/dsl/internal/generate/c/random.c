/* Random numbers: a Weyl sequence through a hash whose shifts are whole bytes. */

static int32_t random_between(script_player *p, int32_t low, int32_t high)
{
    uint32_t count = (uint32_t)high - (uint32_t)low + 1;
    uint32_t bits = p->random += 0x9E3779B9u;
    for (uint8_t round = 0; round < 2; round++) {
        bits = (bits ^ bits >> 16) * 0x045D9F3Bu;
    }
    bits ^= bits >> 16;
    return (int32_t)((uint32_t)low + (count == 0 ? bits : bits % count));
}

void script_seed(script_player *p, uint32_t seed)
{
    p->seed = seed;
}
