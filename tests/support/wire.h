/* A pseudo-terminal with the monitor's model at its far end, on a simulated clock. */
#ifndef SUPPORT_WIRE_H
#define SUPPORT_WIRE_H

#include "serial/port.h"
#include "serial/upload.h"
#include "support/child.h"
#include "support/monitor_model.h"

typedef struct {
    MonitorModel model;
    uint32_t faults_per_mille; /* each way; half are dropped and half altered */
    bool is_rc6502;            /* resets for 2 s, prints a banner, and sends CR LF CR */
    bool has_echo;
    uint64_t seed;
    uint32_t faults;
    int64_t now, next_frame;
    size_t in_flight; /* towards the host */
    Pty pty;
    Port port;
    Problem problem;
    Wozmon wozmon; /* the host's end */
} Wire;

void wire_open(Wire *wire, RamLayout layout, uint32_t seed);
void wire_close(Wire *wire);

#endif
