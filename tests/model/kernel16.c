#include "model/kernel16.h"

#include <stdbool.h>

enum { ONE = 1 << KERNEL16_FRACTION_BITS };

static int32_t rounded(int32_t value, int32_t divisor) {
    return (value + divisor / 2) / divisor;
}

/* With value = 256h + l, and 2hl = (h + l)^2 - h^2 - l^2. Each term is rounded as the ROM's
 * tables are. */
int32_t kernel16_square(int32_t value) {
    const int32_t l = (uint8_t)value;
    const int32_t h = (value - l) / 256;
    return rounded(255 * h * h, 32) - rounded(255 * l * l, ONE) + rounded((h + l) * (h + l), 32);
}

static bool in_range(int32_t value) {
    return value >= -2 * ONE && value < 2 * ONE;
}

uint8_t kernel16_steps(int16_t x, int16_t y, int16_t cx, int16_t cy, uint8_t most) {
    for (uint8_t steps = 0; steps < most; steps++) {
        const int32_t x2 = kernel16_square(x);
        const int32_t y2 = kernel16_square(y);
        if (!in_range(x) || !in_range(y) || x2 + y2 >= 4 * ONE) {
            return steps;
        }
        y = (int16_t)(kernel16_square(x + y) - x2 - y2 + cy);
        x = (int16_t)(x2 - y2 + cx);
    }
    return most;
}
