#include "model/kernel8.h"

#include <stdbool.h>

enum { ONE = 256 };

static int32_t square(int32_t value) {
    return (value * value + ONE / 2) / ONE;
}

static bool in_table(int32_t value) {
    return value >= -2 * ONE && value < 2 * ONE;
}

uint8_t kernel8_count(int32_t cx, int32_t cy, uint8_t cap) {
    int32_t x = cx;
    int32_t y = cy;
    for (uint8_t count = 0; count < cap; count++) {
        const int32_t s = square(x) + square(y);
        if (s >= 4 * ONE) {
            return count;
        }
        const int32_t twice_xy = in_table(x + y) ? square(x + y) - s : s - square(x - y);
        x = square(x) - square(y) + cx;
        y = twice_xy + cy;
    }
    return cap;
}
