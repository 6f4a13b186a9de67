/* apple1term-sim's clock and port. Time passes only while it sleeps. */
#include "base/events.h"
#include "serial/port.h"
#include "sim/world.h"

#include <poll.h>
#include <signal.h>
#include <unistd.h>

#define LONGEST_SLEEP (125 * MILLISECOND)

enum { PORT_FD = 999 };

int64_t events_now(void) {
    return world_shared()->now;
}

static bool find_ready(const World *world, Watch *watches, size_t count) {
    bool any = false;
    for (Watch *watch = watches; watch < watches + count; watch++) {
        struct pollfd real = {.fd = watch->fd, .events = watch->for_writing ? POLLOUT : POLLIN};
        watch->ready = watch->fd == PORT_FD
                           ? watch->for_writing || wire_next(&world->to_host) <= world->now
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
    bool watches_port = false;
    for (size_t i = 0; i < count; i++) {
        watches_port = watches_port || watches[i].fd == PORT_FD;
    }
    deadline = earlier(deadline, world->now + LONGEST_SLEEP);
    while (world->now < deadline && !(watches_port && wire_next(&world->to_host) <= world->now)) {
        world_tick(world, deadline);
        if (world->now == world->kill_at) {
            _exit(0);
        }
        if (world->now == world->signal_at) {
            raise(SIGINT);
            break;
        }
    }
    find_ready(world, watches, count);
}

bool port_open(Port *port, Problem *problem) {
    port->fd = PORT_FD;
    port->is_open = true;
    return port_set_baud(port, port->baud, problem);
}

bool port_set_baud(Port *port, uint32_t baud, Problem *problem) {
    (void)problem;
    port->baud = world_shared()->host_baud = baud;
    return true;
}

void port_close(Port *port) {
    port->is_open = false;
}

int32_t port_read(Port *port, uint8_t *bytes, size_t capacity, Problem *problem) {
    (void)port, (void)problem;
    World *world = world_shared();
    size_t count = 0;
    while (count < capacity && wire_next(&world->to_host) <= world->now) {
        bytes[count++] = wire_take(&world->to_host);
    }
    return (int32_t)count;
}

int32_t port_write(Port *port, const uint8_t *bytes, size_t size, Problem *problem) {
    (void)port, (void)problem;
    for (size_t i = 0; i < size; i++) {
        world_send(world_shared(), bytes[i]);
    }
    return (int32_t)size;
}

size_t port_list(FILE *out) {
    (void)out;
    return 0;
}
