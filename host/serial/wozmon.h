/* Talking to the Woz Monitor over a line that may drop or alter characters.
 *
 * Each character's echo is checked before the next is sent. An address never shares a line
 * with data: it is opened by itself, and data follows only when the monitor has printed that
 * address back. So whatever a line suffers, it can store only where it was meant to.
 *
 *     Wozmon wozmon = {.link = link, .problem = &problem};
 *     if (wozmon_find(&wozmon)) { wozmon_store(&wozmon, 0x280, bytes, count); }
 */
#ifndef SERIAL_WOZMON_H
#define SERIAL_WOZMON_H

#include "base/units.h"
#include "formats/export.h"
#include "serial/incoming.h"

enum { LINK_SILENT = -1, LINK_BROKEN = -2, WOZMON_MOST_ROWS = 32 };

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
} Wozmon;

/* One line of a dump, as it arrived. It may be damaged. */
typedef struct {
    uint16_t address;
    uint8_t bytes[HEX_LINE_BYTES];
    uint8_t count;
} DumpRow;

/* Waits out an Arduino's reset, and leaves the monitor at the start of a line. */
bool wozmon_find(Wozmon *wozmon);
/* Types one line of the bytes, and returns how many it stored: 0 if it must be tried again. */
uint32_t wozmon_store(Wozmon *wozmon, uint16_t address, const uint8_t *bytes, uint32_t count);
/* Reads up to WOZMON_MOST_ROWS rows, and returns how many of them were legible. */
size_t wozmon_dump(Wozmon *wozmon, uint16_t first, uint16_t last, DumpRow *rows);
bool wozmon_run(Wozmon *wozmon, uint16_t address);

/* For adapters with no echo. Both discard what arrives. */
bool wozmon_wait(Wozmon *wozmon, int64_t duration);
bool wozmon_type_blind(Wozmon *wozmon, const char *text, int64_t char_delay);

#endif
