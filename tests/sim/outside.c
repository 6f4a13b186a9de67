/* apple1term-sim's clock and port. Time passes only while it sleeps. */
#include "base/events.h"
#include "serial/port.h"
#include "sim/world.h"

#include <poll.h>
#include <unistd.h>

#define LONGEST_SLEEP (125 * MILLISECOND)

enum { PORT_FD = 999 };

static int64_t next_arrival(const World *world) {
    return world->incoming_read < world->incoming_count ? world->incoming[world->incoming_read].at
                                                        : NEVER;
}

int64_t events_now(void) {
    return world_shared()->now;
}

static bool find_ready(const World *world, Watch *watches, size_t count) {
    bool any = false;
    for (Watch *watch = watches; watch < watches + count; watch++) {
        struct pollfd real = {.fd = watch->fd, .events = watch->for_writing ? POLLOUT : POLLIN};
        watch->ready = watch->fd == PORT_FD
                           ? watch->for_writing || next_arrival(world) <= world->now
                           : watch->fd != NO_FD && poll(&real, 1, 0) > 0;
        any = any || watch->ready;
    }
    return any;
}

void events_wait(Watch *watches, size_t count, int64_t deadline) {
    World *world = world_shared();
    if (find_ready(world, watches, count)) {
        return;
    }
    world->now = later(world->now,
                       earlier(earlier(deadline, world->now + LONGEST_SLEEP), next_arrival(world)));
    if (world->kill_at != 0 && world->now >= world->kill_at) {
        _exit(0);
    }
    find_ready(world, watches, count);
}

bool port_open(Port *port, Problem *problem) {
    (void)problem;
    port->fd = PORT_FD;
    port->is_open = true;
    return true;
}

void port_close(Port *port) {
    port->is_open = false;
}

int32_t port_read(Port *port, uint8_t *bytes, size_t capacity, Problem *problem) {
    (void)port, (void)problem;
    World *world = world_shared();
    size_t count = 0;
    while (count < capacity && next_arrival(world) <= world->now) {
        bytes[count++] = world->incoming[world->incoming_read++].byte;
    }
    return (int32_t)count;
}

int32_t port_write(Port *port, const uint8_t *bytes, size_t size, Problem *problem) {
    (void)port, (void)bytes, (void)problem;
    return (int32_t)size;
}

size_t port_list(FILE *out) {
    (void)out;
    return 0;
}
