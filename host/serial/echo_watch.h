/* Tells a terminal's keys from our own text coming back, as it does from an Apple I. What could
 * be an echo is held back for a moment, so that it does not reach the program. Starts zeroed. */
#ifndef SERIAL_ECHO_WATCH_H
#define SERIAL_ECHO_WATCH_H

#include "base/queue.h"
#include "base/units.h"
#include "serial/incoming.h"

enum { ECHO_WATCH_HISTORY = 1 << 14 };

typedef struct {
    int64_t at;
    char code;
} SentCode;

typedef struct {
    SentCode sent[ECHO_WATCH_HISTORY]; /* the latest, in a ring */
    size_t sent_count, claimed;
    int64_t first_sent_at;
    uint16_t unanswered[128]; /* keys, which the program may itself echo */
    Incoming incoming;
    Queue held;
    int64_t held_since, due;
    bool holds_suspect;
    uint32_t matches;
    char first_match;
    bool is_varied; /* so it is not one key held down */
} EchoWatch;

void echo_watch_sent(EchoWatch *watch, const char *text, int64_t now);
/* Returns true once there is no doubt of an echo. */
bool echo_watch_received(EchoWatch *watch, uint8_t byte, int64_t now);
/* When the held bytes become keys, or NEVER. */
int64_t echo_watch_due(const EchoWatch *watch);
/* Call it only once they are due. */
uint8_t echo_watch_take_key(EchoWatch *watch);

#endif
