/* One direction of a serial cable: it takes time, may be noisy, and garbles at the wrong rate. */
#ifndef SIM_WIRE_H
#define SIM_WIRE_H

#include "base/units.h"

#include <stdbool.h>
#include <stddef.h>

enum { WIRE_CAPACITY = 1 << 14 };

typedef struct {
    int64_t at;
    uint8_t byte;
} TimedByte;

typedef struct {
    TimedByte bytes[WIRE_CAPACITY];
    size_t sent, taken;
    int64_t free_at, latency;
    uint32_t faults_per_mille; /* half are dropped and half altered */
    uint32_t faults;
    uint64_t seed;
} Wire;

void wire_send(Wire *wire, uint8_t byte, int64_t now, uint32_t sending_baud, uint32_t hearing_baud);
/* When the next byte arrives, or NEVER. */
int64_t wire_next(const Wire *wire);
uint8_t wire_take(Wire *wire);

#endif
