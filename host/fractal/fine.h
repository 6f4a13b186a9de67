/* The voyager's fine numbers: 160 bits, of which 152 are fraction. They are plain values, so that
 * a view can be copied; GMP does the arithmetic. */
#ifndef FRACTAL_FINE_H
#define FRACTAL_FINE_H

#include "fractal/wide.h"

#include <gmp.h>
#include <stdbool.h>
#include <stddef.h>

enum { FINE_FRACTION_BITS = 152, FINE_BYTES = 20, FINE_TEXT_SIZE = 52 };

typedef struct {
    uint8_t bytes[FINE_BYTES]; /* two's complement, most significant first */
} Fine;

typedef struct {
    Fine x, y;
} FinePoint;

/* As a count of 2^-152, into an integer that is set up already. */
void fine_to_units(mpz_t units, Fine value);
/* Drops what does not fit in 160 bits. */
Fine fine_from_units(const mpz_t units);

/* The nearest to a decimal number in strtod's form, from -2 to 2. */
bool fine_parse(const char *text, size_t length, Fine *value);
/* With a sign. FINE_TEXT_SIZE has room for 48 decimals. */
void fine_format(char *text, size_t size, Fine value, int32_t decimals);
/* `count` / 2^`bits`, for up to 152 bits. */
Fine fine_scaled(int64_t count, int32_t bits);
Fine fine_add(Fine a, Fine b);
Fine fine_subtract(Fine a, Fine b);

/* The plane runs from -2 up to but not including 2. */
bool fine_is_in_plane(Fine value);
Fine fine_nearest_in_plane(Fine value);
/* The nearest wide number in the plane. */
Wide fine_to_wide(Fine value);

#endif
