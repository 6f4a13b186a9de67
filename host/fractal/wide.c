#include "fractal/wide.h"

#include <stdlib.h>

Wide wide_wrap(int64_t value) {
    const uint64_t sign = UINT64_C(1) << (8 * WIDE_BYTES - 1);
    return (int64_t)(((uint64_t)value + sign) % (2 * sign)) - (int64_t)sign;
}

Wide wide_multiply(Wide a, Wide b) {
    const int64_t half = INT64_C(1) << WIDE_FRACTION_BITS / 2;
    const lldiv_t first = lldiv(llabs(a), half);
    const lldiv_t second = lldiv(llabs(b), half);
    const int64_t middle =
        first.quot * second.rem + first.rem * second.quot + first.rem * second.rem / half;
    const int64_t magnitude = first.quot * second.quot + middle / half;
    return wide_wrap((a < 0) == (b < 0) ? magnitude : -magnitude);
}

int64_t wide_floor(Wide value, int fraction_bits) {
    const int64_t unit = WIDE_ONE >> fraction_bits;
    return value / unit - (value % unit < 0);
}
