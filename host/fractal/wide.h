/* The explorer's wide numbers: 48 bits, of which 44 are fraction. */
#ifndef FRACTAL_WIDE_H
#define FRACTAL_WIDE_H

#include <stdint.h>

typedef int64_t Wide;

enum { WIDE_FRACTION_BITS = 44, WIDE_BYTES = 6 };
#define WIDE_ONE (INT64_C(1) << WIDE_FRACTION_BITS)

typedef struct {
    Wide x, y;
} WidePoint;

/* Drops what does not fit in 48 bits. */
Wide wide_wrap(int64_t value);
/* Rounds towards zero. */
Wide wide_multiply(Wide a, Wide b);
/* The number with only that many fraction bits, rounded down. */
int64_t wide_floor(Wide value, int fraction_bits);

#endif
