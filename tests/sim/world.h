/* What lies outside apple1term-sim, which is the product with its clock (base/events.c) and
 * its port (serial/port.c) replaced. The test and the child share it through a mapped file. */
#ifndef SIM_WORLD_H
#define SIM_WORLD_H

#include "base/units.h"

#include <stdbool.h>
#include <stddef.h>

#define WORLD_START SECOND

typedef struct {
    int64_t at;
    uint8_t byte;
} TimedByte;

enum { WORLD_MOST_BYTES = 64 };

typedef struct {
    int64_t now;
    int64_t kill_at; /* when the child ends at once, or 0 */
    TimedByte incoming[WORLD_MOST_BYTES];
    size_t incoming_count, incoming_read;
} World;

/* The world whose file APPLE1TERM_WORLD names. */
World *world_shared(void);

#endif
