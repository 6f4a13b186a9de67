/* The plot's loops of doubles, in vector registers of each width. A lane's result never depends on
 * its neighbours, so every width gives the same bits.
 *
 *     const Lanes *lanes = lanes_widest(0);
 *     lanes->iterate(&batch, cap, false);
 *     lanes->finish(&batch, cap, escapes);
 */
#ifndef FRACTAL_LANES_H
#define FRACTAL_LANES_H

#include "fractal/escape.h"

#include <stdbool.h>

#if defined(__x86_64__)
#define LANES_X86 1
#endif

enum { BATCH_POINTS = 256, BATCH_GRAIN = 32, FLIGHT_POINTS = 8 };

/* Just past 4, as a deep view at -2 has orbits that a double cannot tell from 2. */
#define FLIGHT_ESCAPE (4 + 0x1p-20)

typedef struct {
    double x, y;
} Complex;

/* The loops run on to the next multiple of BATCH_GRAIN, so those points must be set too. */
typedef struct {
    double x[BATCH_POINTS], y[BATCH_POINTS];   /* z */
    double cx[BATCH_POINTS], cy[BATCH_POINTS]; /* c */
    double count[BATCH_POINTS];
    int32_t size;
} Batch;

/* Points as offsets from a reference orbit, each at its own step of it. */
typedef struct {
    double x[FLIGHT_POINTS], y[FLIGHT_POINTS];
    double cx[FLIGHT_POINTS], cy[FLIGHT_POINTS];
    const Complex *reference[FLIGHT_POINTS];
} Flight;

typedef struct {
    int32_t width; /* in doubles */
    /* Sets each count, and leaves z where it escaped. */
    void (*iterate)(Batch *batch, int32_t cap, bool is_julia);
    /* Steps all the offsets until one escapes or outgrows its z. Returns 1 to `most` steps. */
    int32_t (*fly)(Flight *flight, int32_t most);
    /* Follows each escaped z a little further, for its smooth count. */
    void (*finish)(const Batch *batch, int32_t cap, Escape escapes[BATCH_POINTS]);
} Lanes;

extern const Lanes LANES_2, LANES_4, LANES_8;

/* The widest that this processor has, up to `most` doubles unless that is 0. */
const Lanes *lanes_widest(int32_t most);

#endif
