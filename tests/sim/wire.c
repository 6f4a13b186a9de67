#include "sim/wire.h"

static uint32_t draw(Wire *wire, uint32_t limit) {
    wire->seed = wire->seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)((wire->seed >> 32) * limit >> 32);
}

static void deliver(Wire *wire, uint8_t byte) {
    if (draw(wire, 1000) < wire->faults_per_mille) {
        wire->faults++;
        if (draw(wire, 2)) {
            return;
        }
        /* A single wrong bit is the likeliest fault, and the likeliest to make another hex digit.
         */
        byte ^= (uint8_t)(draw(wire, 2) ? 1U << draw(wire, 7) : 1 + draw(wire, 127));
    }
    if (wire->sent - wire->taken < WIRE_CAPACITY) {
        wire->bytes[wire->sent++ % WIRE_CAPACITY] =
            (TimedByte){wire->free_at + wire->latency, byte};
    }
}

/* The line's level that many bits after the start bit began. */
static bool level(uint8_t byte, double bits) {
    return bits >= 9 || (bits >= 1 && (byte >> ((int)bits - 1) & 1));
}

void wire_send(Wire *wire, uint8_t byte, int64_t now, uint32_t sending_baud,
               uint32_t hearing_baud) {
    const double heard_bit = (double)sending_baud / hearing_baud;
    wire->free_at = later(wire->free_at, now) + byte_time(sending_baud);
    /* A UART starts at each falling edge, and samples the middles of its own bits. */
    double busy_until = 0;
    for (int edge = 0; edge < 9; edge++) {
        const bool falls = !level(byte, edge) && (edge == 0 || level(byte, edge - 1));
        if (falls && edge >= busy_until && !level(byte, edge + heard_bit / 2)) {
            uint8_t heard = 0;
            for (int bit = 0; bit < 8; bit++) {
                heard |= (uint8_t)(level(byte, edge + (bit + 1.5) * heard_bit) << bit);
            }
            deliver(wire, heard);
            busy_until = edge + 9.5 * heard_bit;
        }
    }
}

int64_t wire_next(const Wire *wire) {
    return wire->taken < wire->sent ? wire->bytes[wire->taken % WIRE_CAPACITY].at : NEVER;
}

uint8_t wire_take(Wire *wire) {
    return wire->bytes[wire->taken++ % WIRE_CAPACITY].byte;
}
