/* The loops of lanes.h, compiled once for each width. The includer defines WIDTH, the NAME of the
 * result, the functions' TARGET attribute, and ANY(mask). */
#include "fractal/lanes.h"

#include <math.h>
#include <string.h>

/* A fused multiply-add would round differently at some widths. GCC fuses none under -std=c11. */
#ifdef __clang__
#pragma STDC FP_CONTRACT OFF
#endif

#define INLINE TARGET __attribute__((always_inline)) static inline
#define UNROLLED _Pragma("GCC unroll 8")

typedef double Reals __attribute__((vector_size(8 * WIDTH)));
typedef uint64_t Bits __attribute__((vector_size(8 * WIDTH)));
typedef int32_t Wholes __attribute__((vector_size(4 * WIDTH)));
typedef Escape Escapes __attribute__((vector_size(4 * WIDTH)));

/* Several vectors run side by side, so that none waits for its own last result. */
enum { ABREAST = BATCH_GRAIN / 8, FLIGHT_VECTORS = FLIGHT_POINTS / WIDTH };
enum { STEPS_BETWEEN_LOOKS = 4, MOST_FINISHING_STEPS = 24, MANTISSA_BITS = 52 };

#define FAR_ENOUGH 4096.0 /* |z|^2, at which c no longer matters */

INLINE Reals load(const double *from) {
    Reals value;
    memcpy(&value, from, sizeof value);
    return value;
}

INLINE void store(double *to, Reals value) {
    memcpy(to, &value, sizeof value);
}

INLINE Reals all(double value) {
    return (Reals){0} + value;
}

INLINE Reals choose(Bits mask, Reals yes, Reals no) {
    return (Reals)((mask & (Bits)yes) | (~mask & (Bits)no));
}

typedef struct {
    Reals x, y, count;
} Orbits;

/* Steps the lanes whose |z|^2 is under the limit, and returns which they were. */
INLINE Bits step_below(Orbits *z, Reals cx, Reals cy, Reals limit) {
    const Reals x2 = z->x * z->x;
    const Reals y2 = z->y * z->y;
    const Bits live = (Bits)(x2 + y2 < limit);
    z->y = choose(live, (z->x + z->x) * z->y + cy, z->y);
    z->x = choose(live, x2 - y2 + cx, z->x);
    z->count += (Reals)(live & (Bits)all(1));
    return live;
}

INLINE Bits in_cardioid_or_bulb(Reals x, Reals y) {
    const Reals y2 = y * y;
    const Reals q = (x - 0.25) * (x - 0.25) + y2;
    return (Bits)(q * (q + (x - 0.25)) < 0.25 * y2) | (Bits)((x + 1) * (x + 1) + y2 < 0.0625);
}

/* Gives those lanes the cap, and a z that takes no more steps. */
INLINE void retire(Orbits *z, Bits inside, int32_t cap) {
    z->count = choose(inside, all(cap), z->count);
    z->x = choose(inside, all(2), z->x);
}

INLINE void iterate_group(Batch *batch, int32_t first, int32_t cap, bool is_julia) {
    Orbits z[ABREAST];
    Orbits remembered[ABREAST];
    UNROLLED for (int32_t v = 0, at = first; v < ABREAST; v++, at += WIDTH) {
        z[v] = (Orbits){load(&batch->x[at]), load(&batch->y[at]), all(0)};
        if (!is_julia) {
            retire(&z[v], in_cardioid_or_bulb(z[v].x, z[v].y), cap);
        }
        remembered[v] = z[v];
    }
    for (int32_t looks = 1; (looks - 1) * STEPS_BETWEEN_LOOKS < cap; looks++) {
        Bits live[ABREAST];
        for (int32_t step = 0; step < STEPS_BETWEEN_LOOKS; step++) {
            UNROLLED for (int32_t v = 0, at = first; v < ABREAST; v++, at += WIDTH) {
                live[v] = step_below(&z[v], load(&batch->cx[at]), load(&batch->cy[at]), all(4));
            }
        }
        Bits any_live = {0};
        UNROLLED for (int32_t v = 0; v < ABREAST; v++) {
            any_live |= live[v];
        }
        if (!ANY(any_live)) {
            break;
        }
        if (looks % 8 != 0) {
            continue;
        }
        /* An orbit that has repeated exactly can never escape. */
        UNROLLED for (int32_t v = 0; v < ABREAST; v++) {
            const Bits same = (Bits)(z[v].x == remembered[v].x) & (Bits)(z[v].y == remembered[v].y);
            retire(&z[v], live[v] & same, cap);
            if ((looks & (looks - 1)) == 0) {
                remembered[v] = z[v];
            }
        }
    }
    UNROLLED for (int32_t v = 0, at = first; v < ABREAST; v++, at += WIDTH) {
        store(&batch->x[at], z[v].x);
        store(&batch->y[at], z[v].y);
        store(&batch->count[at], z[v].count);
    }
}

TARGET static void iterate(Batch *batch, int32_t cap, bool is_julia) {
    for (int32_t first = 0; first < batch->size; first += ABREAST * WIDTH) {
        iterate_group(batch, first, cap, is_julia);
    }
}

INLINE Orbits gather(const Complex *const *references, int32_t step) {
    Orbits z = {0};
    UNROLLED for (int32_t lane = 0; lane < WIDTH; lane++) {
        z.x[lane] = references[lane][step].x;
        z.y[lane] = references[lane][step].y;
    }
    return z;
}

/* With z = Z + d and c = C + e, the next d is (2Z + d) d + e. */
TARGET static int32_t fly(Flight *flight, int32_t most) {
    Orbits d[FLIGHT_VECTORS];
    Orbits reference[FLIGHT_VECTORS];
    UNROLLED for (int32_t v = 0, at = 0; v < FLIGHT_VECTORS; v++, at += WIDTH) {
        d[v] = (Orbits){.x = load(&flight->x[at]), .y = load(&flight->y[at])};
        reference[v] = gather(&flight->reference[at], 0);
    }
    int32_t steps = 0;
    for (Bits stops = {0}; steps < most && !ANY(stops);) {
        steps++;
        UNROLLED for (int32_t v = 0, at = 0; v < FLIGHT_VECTORS; v++, at += WIDTH) {
            const Reals sum_x = reference[v].x + reference[v].x + d[v].x;
            const Reals sum_y = reference[v].y + reference[v].y + d[v].y;
            d[v] = (Orbits){.x = sum_x * d[v].x - sum_y * d[v].y + load(&flight->cx[at]),
                            .y = sum_x * d[v].y + sum_y * d[v].x + load(&flight->cy[at])};
            reference[v] = gather(&flight->reference[at], steps);
            const Reals x = reference[v].x + d[v].x;
            const Reals y = reference[v].y + d[v].y;
            const Reals norm = x * x + y * y;
            stops |=
                (Bits)(norm > FLIGHT_ESCAPE) | (Bits)(norm < d[v].x * d[v].x + d[v].y * d[v].y);
        }
    }
    UNROLLED for (int32_t v = 0, at = 0; v < FLIGHT_VECTORS; v++, at += WIDTH) {
        store(&flight->x[at], d[v].x);
        store(&flight->y[at], d[v].y);
    }
    return steps;
}

/* To five decimals: the exponent, plus the mantissa's logarithm by the series for artanh. */
INLINE Reals logarithm2(Reals value) {
    const Bits one = (Bits)all(1);
    const Reals exponent = (Reals)((Bits)value >> (int)MANTISSA_BITS | (Bits)all(0x1p52)) - 0x1p52;
    const Reals mantissa = (Reals)(((Bits)value & ((UINT64_C(1) << MANTISSA_BITS) - 1)) | one);
    const Reals t = (mantissa - M_SQRT2) / (mantissa + M_SQRT2);
    const Reals t2 = t * t;
    return exponent - 1022.5 + 2 * M_LOG2E * t * (1 + t2 * (1.0 / 3 + t2 * 0.2));
}

/* Far out each step doubles log |z|, so steps - log2 log2 |z| is the same wherever it is taken. */
INLINE void finish_group(const Batch *batch, int32_t first, int32_t cap, Escape *escapes) {
    Orbits z[ABREAST];
    Bits escaped[ABREAST];
    UNROLLED for (int32_t v = 0, at = first; v < ABREAST; v++, at += WIDTH) {
        escaped[v] = (Bits)(load(&batch->count[at]) < all(cap));
        z[v] = (Orbits){choose(escaped[v], load(&batch->x[at]), all(FAR_ENOUGH)),
                        choose(escaped[v], load(&batch->y[at]), all(0)), all(0)};
    }
    for (int32_t step = 0; step < MOST_FINISHING_STEPS; step++) {
        Bits live = {0};
        UNROLLED for (int32_t v = 0, at = first; v < ABREAST; v++, at += WIDTH) {
            live |= step_below(&z[v], load(&batch->cx[at]), load(&batch->cy[at]), all(FAR_ENOUGH));
        }
        if (!ANY(live)) {
            break;
        }
    }
    UNROLLED for (int32_t v = 0, at = first; v < ABREAST; v++, at += WIDTH) {
        const Reals norm = z[v].x * z[v].x + z[v].y * z[v].y;
        const Reals extra =
            z[v].count + 2 - logarithm2(logarithm2(choose((Bits)(norm > 4), norm, all(4))));
        const Reals count = choose(escaped[v], load(&batch->count[at]), all(cap));
        const Wholes high =
            __builtin_convertvector((extra + all(ESCAPE_BIAS)) * all(ESCAPE_PARTS), Wholes);
        const Escapes packed = (Escapes)high << (int)ESCAPE_HALF |
                               (Escapes) __builtin_convertvector(count + 1, Wholes);
        memcpy(&escapes[at], &packed, sizeof packed);
    }
}

TARGET static void finish(const Batch *batch, int32_t cap, Escape escapes[BATCH_POINTS]) {
    for (int32_t first = 0; first < batch->size; first += ABREAST * WIDTH) {
        finish_group(batch, first, cap, escapes);
    }
}

const Lanes NAME = {.width = WIDTH, .iterate = iterate, .fly = fly, .finish = finish};
