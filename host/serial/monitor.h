/* Talking to the Woz Monitor over a line that may drop or alter characters.
 *
 * Each character's echo is checked before the next is sent. An address never shares a line
 * with data: it is opened by itself, and data follows only when the monitor has printed that
 * address back. So whatever a line suffers, it can store only where it was meant to.
 *
 *     Monitor monitor = {.link = link, .problem = &problem};
 *     if (monitor_find(&monitor)) { monitor_store(&monitor, 0x280, bytes, count); }
 */
#ifndef SERIAL_MONITOR_H
#define SERIAL_MONITOR_H

#include "formats/export.h"
#include "serial/incoming.h"

enum { LINK_SILENT = -1, LINK_BROKEN = -2, MONITOR_MOST_ROWS = 32 };

/* The line and its clock, in nanoseconds. A broken link has set the problem. */
typedef struct {
    const char *name;
    uint32_t baud;
    void *context;
    int64_t (*now)(void *context);
    bool (*send)(void *context, uint8_t byte);
    /* A byte, LINK_SILENT at the deadline, or LINK_BROKEN. */
    int32_t (*receive)(void *context, int64_t deadline);
} Link;

typedef struct {
    Link link;
    Problem *problem;
    Incoming incoming;
    bool failed; /* for good; the problem says why */
    bool heard;  /* anything at all */
    bool store_address_known;
    uint32_t store_address;
    uint32_t line_bytes; /* shrinks on a noisy line, where long lines seldom survive */
    uint32_t failures_in_a_row;
    uint32_t retyped_lines;
} Monitor;

/* One line of a dump, as it arrived. It may be damaged. */
typedef struct {
    uint16_t address;
    uint8_t bytes[HEX_LINE_BYTES];
    uint8_t count;
} DumpRow;

/* Waits out an Arduino's reset, and leaves the monitor at the start of a line. */
bool monitor_find(Monitor *monitor);
/* Types one line of the bytes, and returns how many it stored: 0 if it must be tried again. */
uint32_t monitor_store(Monitor *monitor, uint16_t address, const uint8_t *bytes, uint32_t count);
/* Reads up to MONITOR_MOST_ROWS rows, and returns how many of them were legible. */
size_t monitor_dump(Monitor *monitor, uint16_t first, uint16_t last, DumpRow *rows);
bool monitor_run(Monitor *monitor, uint16_t address);

/* For adapters with no echo. Both discard what arrives. */
bool monitor_wait(Monitor *monitor, int64_t duration);
bool monitor_type_blind(Monitor *monitor, const char *text, int64_t char_delay);

#endif
