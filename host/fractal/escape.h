/* How one pixel's orbit ended, in 32 bits: its count, and what makes the count smooth. */
#ifndef FRACTAL_ESCAPE_H
#define FRACTAL_ESCAPE_H

#include <stdint.h>

/* The low half is the count plus 1, so that fresh memory is ESCAPE_UNKNOWN. The high half is the
 * smooth count less the count, plus ESCAPE_BIAS, in ESCAPE_PARTS. */
typedef uint32_t Escape;

enum { ESCAPE_UNKNOWN = 0, ESCAPE_BIAS = 16, ESCAPE_PARTS = 1024, ESCAPE_HALF = 16 };

static inline Escape escape_whole(uint16_t count) {
    return (Escape)(ESCAPE_BIAS * ESCAPE_PARTS) << ESCAPE_HALF | (count + 1U);
}

/* The steps taken before |z| >= 2, or the cap; UINT16_MAX if unknown. */
static inline uint16_t escape_count(Escape escape) {
    return (uint16_t)(escape - 1);
}

/* Near the count, but with no jump from one count to the next. */
static inline double escape_smooth(Escape escape) {
    return escape_count(escape) + (double)(escape >> ESCAPE_HALF) / ESCAPE_PARTS - ESCAPE_BIAS;
}

#endif
