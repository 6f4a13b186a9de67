/* A whole program into a real machine's RAM, by way of its monitor.
 *
 *     upload_check(load, &problem) && wozmon_find(wozmon) && upload_probe(&upload) &&
 *         upload_type(&upload) && upload_verify(&upload) && wozmon_run(wozmon, address)
 */
#ifndef SERIAL_UPLOAD_H
#define SERIAL_UPLOAD_H

#include "formats/load.h"
#include "serial/wozmon.h"

typedef struct {
    Wozmon *wozmon;
    const Load *load;
    /* May be NULL. `share` runs from 0 to 1 over typing and verifying together. */
    void (*report)(void *context, const char *phase, double share);
    void *context;
    uint32_t repaired_rows;
} Upload;

/* Refuses bytes that the monitor cannot store while it runs. */
bool upload_check(const Load *load, Problem *problem);
/* Tries one byte in each 4K bank. After a failure that is not the monitor's, another load may
 * be tried. */
bool upload_probe(Upload *upload);
bool upload_type(Upload *upload);
/* Reads everything back, and retypes what differs. */
bool upload_verify(Upload *upload);

/* Types and runs the program by the clock alone. Delays are in nanoseconds. */
bool upload_blind(Upload *upload, int64_t char_delay, int64_t line_delay);

#endif
