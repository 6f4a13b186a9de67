#include "emulation/stall.h"

#include <string.h>

enum {
    WORKING_FRAMES = 512,
    WAITING_FRAMES = 5 * 60 * 60, /* five minutes, to outlast any time-out */
};

static bool is_same_state(const Machine *one, const Machine *other) {
    const Cpu *a = &one->cpu;
    const Cpu *b = &other->cpu;
    return a->pc == b->pc && a->a == b->a && a->x == b->x && a->y == b->y && a->sp == b->sp &&
           a->flags == b->flags && one->bus.pia.key_waiting == other->bus.pia.key_waiting &&
           memcmp(one->bus.memory, other->bus.memory, sizeof one->bus.memory) == 0;
}

/* True if it comes round to a state that it was in, or does nothing but wait for a key. */
static bool stays_silent(Machine *ahead) {
    static Machine mark;
    bool only_waits = true;
    for (uint32_t frame = 1; frame <= (only_waits ? WAITING_FRAMES : WORKING_FRAMES); frame++) {
        if ((frame & (frame - 1)) == 0) {
            mark = *ahead;
        }
        const uint32_t polls = ahead->bus.pia.key_polls;
        const MachineStop stop = machine_run(ahead, UINT64_MAX);
        if (stop != MACHINE_FRAME || ahead->printed != MACHINE_NOTHING) {
            return false;
        }
        if (is_same_state(ahead, &mark)) {
            return true;
        }
        only_waits = only_waits && ahead->bus.pia.key_polls - polls >= STALL_WAITING_POLLS;
    }
    return only_waits;
}

bool stall_is_final(const Machine *machine, bool keys_may_come) {
    static Machine ahead;
    if (keys_may_come) {
        ahead = *machine;
        pia_press_key(&ahead.bus.pia, '\r');
        const bool is_silent = stays_silent(&ahead);
        if (!is_silent || !ahead.bus.pia.key_waiting) {
            return false;
        }
    }
    ahead = *machine;
    return stays_silent(&ahead);
}
