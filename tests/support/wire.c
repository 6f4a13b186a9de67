#include "support/wire.h"

#include "base/events.h"

#include <string.h>
#include <unistd.h>

#define LATENCY (2 * MILLISECOND)
#define ARDUINO_AWAKE (2 * SECOND)

/* Returns false if the byte is lost. */
static bool carry(Wire *wire, uint8_t *byte) {
    if (random_below(&wire->seed, 1000) >= wire->faults_per_mille) {
        return true;
    }
    wire->faults++;
    /* A single wrong bit is the likeliest fault, and the likeliest to make another hex digit. */
    const bool one_bit = random_below(&wire->seed, 2);
    *byte ^= (uint8_t)(one_bit ? 1U << random_below(&wire->seed, 7)
                               : 1 + random_below(&wire->seed, 127));
    return random_below(&wire->seed, 2);
}

static int64_t wire_now(void *context) {
    return ((const Wire *)context)->now;
}

static void transmit(Wire *wire, const char *bytes, size_t size) {
    for (size_t i = 0; i < size && wire->has_echo; i++) {
        uint8_t byte = (uint8_t)bytes[i];
        if (carry(wire, &byte)) {
            REQUIRE(write(wire->pty.master, &byte, 1) == 1);
            wire->in_flight++;
        }
    }
}

static void run_frame(Wire *wire) {
    static const char BANNER[] = "RC6502 Apple 1 Replica\r\n";
    const int64_t frame = wire->next_frame;
    wire->now = frame > wire->now ? frame : wire->now;
    wire->next_frame += MODEL_FRAME;
    if (wire->is_rc6502 && frame < ARDUINO_AWAKE && wire->next_frame >= ARDUINO_AWAKE) {
        transmit(wire, BANNER, strlen(BANNER));
    }
    const int32_t code = model_frame(&wire->model);
    if (code == '\r' && wire->is_rc6502) {
        transmit(wire, "\r\n\r", 3);
    } else if (code != MODEL_NONE) {
        transmit(wire, &(char){(char)code}, 1);
    }
}

static bool wire_send(void *context, uint8_t byte) {
    Wire *wire = context;
    REQUIRE(port_write(&wire->port, &byte, 1, &wire->problem) == 1);
    REQUIRE(read(wire->pty.master, &byte, 1) == 1);
    wire->now += LATENCY;
    while (wire->next_frame < wire->now) {
        run_frame(wire);
    }
    if (!(wire->is_rc6502 && wire->now < ARDUINO_AWAKE) && carry(wire, &byte)) {
        model_press(&wire->model, byte);
    }
    return true;
}

static int32_t wire_receive(void *context, int64_t deadline) {
    Wire *wire = context;
    while (wire->in_flight == 0 && wire->next_frame <= deadline) {
        run_frame(wire);
    }
    if (wire->in_flight == 0) {
        wire->now = deadline;
        return LINK_SILENT;
    }
    Watch watch = {.fd = wire->port.fd};
    while (!watch.ready) {
        events_wait(&watch, 1, NEVER);
    }
    uint8_t byte = 0;
    REQUIRE(port_read(&wire->port, &byte, 1, &wire->problem) == 1);
    wire->in_flight--;
    return byte;
}

void wire_open(Wire *wire, RamLayout layout, uint32_t seed) {
    memset(wire, 0, sizeof *wire);
    model_power_on(&wire->model, layout, seed);
    wire->seed = seed;
    wire->has_echo = true;
    pty_open(&wire->pty);
    wire->port = (Port){.name = wire->pty.name, .baud = 115200};
    REQUIRE(port_open(&wire->port, &wire->problem));
    wire->wozmon = (Wozmon){.link = {"wire", 115200, wire, wire_now, wire_send, wire_receive},
                            .problem = &wire->problem};
}

void wire_close(Wire *wire) {
    port_close(&wire->port);
    pty_close(&wire->pty);
}
