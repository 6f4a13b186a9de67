#include "base/events.h"

#include <signal.h>
#include <sys/select.h>
#include <time.h>

/* Bounds the wait for a signal that arrives just before the sleep, and keeps the cursor blinking.
 */
#define LONGEST_SLEEP (125 * MILLISECOND)

static volatile sig_atomic_t quit_requested;

int64_t events_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * SECOND + now.tv_nsec;
}

static void request_quit(int signal_number) {
    (void)signal_number;
    quit_requested = 1;
}

void events_catch_signals(void) {
    static const int QUITTING[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    struct sigaction action = {.sa_handler = request_quit};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < sizeof QUITTING / sizeof QUITTING[0]; i++) {
        struct sigaction inherited;
        sigaction(QUITTING[i], NULL, &inherited);
        const bool under_nohup = QUITTING[i] == SIGHUP && inherited.sa_handler == SIG_IGN;
        if (!under_nohup) {
            sigaction(QUITTING[i], &action, NULL);
        }
    }
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

bool events_quit_requested(void) {
    return quit_requested != 0;
}

/* pselect rather than poll, which counts in whole milliseconds and on macOS refuses devices. */
void events_wait(Watch *watches, size_t count, int64_t deadline) {
    fd_set sets[2];
    FD_ZERO(&sets[0]);
    FD_ZERO(&sets[1]);
    int highest = NO_FD;
    for (size_t i = 0; i < count; i++) {
        if (watches[i].fd != NO_FD) {
            FD_SET(watches[i].fd, &sets[watches[i].for_writing]);
            highest = watches[i].fd > highest ? watches[i].fd : highest;
        }
    }
    const int64_t left = deadline - events_now();
    const struct timespec timeout = {.tv_nsec = (long)(left < 0               ? 0
                                                       : left < LONGEST_SLEEP ? left
                                                                              : LONGEST_SLEEP)};
    const bool any = pselect(highest + 1, &sets[0], &sets[1], NULL, &timeout, NULL) > 0;
    for (size_t i = 0; i < count; i++) {
        watches[i].ready =
            any && watches[i].fd != NO_FD && FD_ISSET(watches[i].fd, &sets[watches[i].for_writing]);
    }
}
