/* The orbit of a view's centre, restated (rom/voyager/orbit.s). */
#ifndef MODEL_ORBIT_H
#define MODEL_ORBIT_H

#include "model/longs.h"

enum { ORBIT_ROWS = 608, ORBIT_DEEPEST = 128, CELL_LOG = -923 /* of 21/256 */ };

/* The gain is dZ/dZ1 and the slope dZ/dc, each over 2^level. */
typedef struct {
    Float z, gain, slope;
    uint8_t worst; /* the exponent of the largest gain / z in the rows before */
} Row;

typedef struct {
    LongPoint centre, long_z;
    int32_t level;
    Row now;
    Log z_log, gain_log, slope_log; /* of `now` */
    int32_t steps;                  /* 1 at the first row */
    Row rows[ORBIT_ROWS];
    int32_t last_row;
    bool is_cut_short;
    int32_t steps_taken; /* in all orbits */
} Orbit;

void orbit_start(Orbit *orbit, const LongPoint *centre, int32_t level);
void orbit_step(Orbit *orbit);
bool orbit_has_escaped(const Orbit *orbit);
bool orbit_goes_on(const Orbit *orbit);
/* Of dZ/dZ1 times that size, without LOG_ONE. */
Log orbit_times_gain(const Orbit *orbit, Log size);
/* Keeps the rows up to the first where a cell is no longer tiny beside z. */
void orbit_record(Orbit *orbit, const LongPoint *centre, int32_t level);
/* Whether a period of that gain is close enough to linear for a true copy of the set. */
bool orbit_is_linear(const Orbit *orbit, int32_t spare_bits);

#endif
