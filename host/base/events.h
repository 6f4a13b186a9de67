/* Time, signals, and the one place where apple1term sleeps. Times are in nanoseconds. */
#ifndef BASE_EVENTS_H
#define BASE_EVENTS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define MILLISECOND INT64_C(1000000)
#define SECOND (1000 * MILLISECOND)
#define NEVER INT64_MAX

enum { NO_FD = -1 };

typedef struct {
    int fd; /* or NO_FD */
    bool for_writing;
    bool ready; /* set by events_wait */
} Watch;

int64_t events_now(void);

/* Turns SIGINT, SIGTERM, SIGHUP and SIGQUIT into a request to quit, and ignores SIGPIPE. */
void events_catch_signals(void);
bool events_quit_requested(void);

/* Sleeps until the deadline, a signal or a ready descriptor; it may return early. */
void events_wait(Watch *watches, size_t count, int64_t deadline);

#endif
