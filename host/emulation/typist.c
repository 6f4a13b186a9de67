#include "emulation/typist.h"

#include "emulation/stall.h"
#include "formats/basic.h"

enum {
    /* A game that only glances at the keyboard never waits, and still wants its keys. */
    LONGEST_WAIT_FRAMES = 60,
    HURRIED_FRAMES = 30,
};

Typist typist_start(const Load *load) {
    return (Typist){.script = load->keys,
                    .is_patient = load->has_listing || load->present[BASIC_COLD],
                    .busy_frames = 1};
}

void typist_watch(Typist *typist, uint32_t polls) {
    typist->busy_frames = polls >= STALL_WAITING_POLLS ? 0 : typist->busy_frames + 1;
    typist->frames_since_key += typist->frames_since_key < HURRIED_FRAMES;
}

uint8_t typist_next(Typist *typist, Queue *piped) {
    if (typist->busy_frames > 0 &&
        (typist->is_patient || typist->busy_frames < LONGEST_WAIT_FRAMES)) {
        return 0;
    }
    if (*typist->script == '\0') {
        return piped->count > 0 ? queue_take(piped) : 0;
    }
    typist->frames_since_key = 0;
    return (uint8_t)*typist->script++;
}

bool typist_is_hurrying(const Typist *typist) {
    return *typist->script != '\0' && typist->frames_since_key < HURRIED_FRAMES;
}

void typist_abandon(Typist *typist) {
    typist->script = "";
}
