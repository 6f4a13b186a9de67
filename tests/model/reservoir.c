#include "model/reservoir.h"

enum { LFSR_TAPS = 0x2D };

bool reservoir_offer(uint16_t *state, int32_t *seen) {
    int32_t word = 0;
    for (int i = 0; i < 16; i++) {
        const int bit = *state >> 15;
        *state = (uint16_t)(*state << 1 ^ bit * LFSR_TAPS);
        word = word << 1 | bit;
    }
    return word % ++*seen == 0;
}
