/* The clock, and the one place where apple1term sleeps. */
#ifndef BASE_EVENTS_H
#define BASE_EVENTS_H

#include "base/units.h"

#include <stdbool.h>
#include <stddef.h>

enum { NO_FD = -1 };

typedef struct {
    int fd; /* or NO_FD */
    bool for_writing;
    bool ready; /* set by events_wait */
} Watch;

int64_t events_now(void);

/* Sleeps until the deadline, a signal or a ready descriptor; it may return early. */
void events_wait(Watch *watches, size_t count, int64_t deadline);

#endif
