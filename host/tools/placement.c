#include "tools/placement.h"

#include <string.h>

enum { PAGE = 0x100, LOW_ORIGIN = 0x0280, BANK_WINDOW = 0xE000, MONITOR = 0xFF00 };

static const struct {
    Block range;
    const char *program; /* or NULL for all */
    const char *holds;
} TAKEN[] = {
    {{0x0000, 0x0200}, NULL, "its data in zero page and the stack"},
    {{0x0200, 0x0280}, NULL, "the monitor's input line"},
    {{0x0800, 0x1000}, "demo", "its data"},
    {{0x0280, 0x1000}, "explorer", "its data"},
    {{0xD000, 0xE000}, NULL, "the PIA's block"},
    {{MONITOR, LOAD_SPACE}, NULL, "the monitor and the vectors"},
};

static bool overlap(Block a, Block b) {
    return a.start < b.end && b.start < a.end;
}

bool placement_check(const char *program, Block place, Problem *problem) {
    if (place.end > LOAD_SPACE) {
        return problem_set(problem, "%s at $%04X runs past the end of memory; choose a lower ORG",
                           program, place.start);
    }
    for (size_t i = 0; i < sizeof TAKEN / sizeof TAKEN[0]; i++) {
        const bool applies = TAKEN[i].program == NULL || strcmp(TAKEN[i].program, program) == 0;
        if (applies && overlap(place, TAKEN[i].range)) {
            return problem_set(problem,
                               "%s at $%04X-$%04X overlaps %s at $%04X-$%04X; choose another ORG",
                               program, place.start, place.end - 1, TAKEN[i].holds,
                               TAKEN[i].range.start, TAKEN[i].range.end - 1);
        }
    }
    return place.start % PAGE == 0 || place.start == LOW_ORIGIN ||
           problem_set(problem, "$%04X is not page-aligned; choose an ORG that ends in 00",
                       place.start);
}

static uint32_t reset_vector(const Contents *dump, uint32_t bank_end) {
    return (uint32_t)(dump->bytes[bank_end - 4] | dump->bytes[bank_end - 3] << 8);
}

/* The chip's top page may always be mapped at $FF00. Another bank's is a monitor if it looks it. */
static bool covers_monitor(const Contents *dump, Block offsets) {
    for (uint32_t end = DUMP_BANK_SIZE; end <= dump->size; end += DUMP_BANK_SIZE) {
        const bool is_monitor = end == dump->size || reset_vector(dump, end) == MONITOR;
        if (is_monitor && overlap(offsets, (Block){end - PAGE, end})) {
            return true;
        }
    }
    return false;
}

bool placement_in_dump(const Contents *dump, int32_t bank, Block place, size_t *offset,
                       Problem *problem) {
    const bool is_one_bank = dump->size == DUMP_BANK_SIZE;
    if (!is_one_bank && dump->size != (size_t)DUMP_BANKS * DUMP_BANK_SIZE) {
        return problem_set(problem, "%s: has %zu bytes; give a binary dump of 8192 or 32768",
                           dump->name, dump->size);
    }
    if (is_one_bank && bank > 0) {
        return problem_set(problem, "%s: an 8K ROM has one bank; drop BANK=", dump->name);
    }
    if ((is_one_bank || bank != DUMP_NO_BANK) && place.start < BANK_WINDOW) {
        return problem_set(problem,
                           "%s: $%04X is outside this ROM's $E000-$FFFF; choose another ORG",
                           dump->name, place.start);
    }
    const uint32_t start = bank == DUMP_NO_BANK
                               ? place.start % (uint32_t)dump->size
                               : (uint32_t)bank * DUMP_BANK_SIZE + place.start - BANK_WINDOW;
    *offset = start;
    if (covers_monitor(dump, (Block){start, start + place.end - place.start})) {
        return problem_set(problem,
                           "%s: $%04X-$%04X would cover the monitor and the vectors; choose "
                           "another ORG",
                           dump->name, place.start, place.end - 1);
    }
    const uint32_t reset = reset_vector(dump, (start / DUMP_BANK_SIZE + 1) * DUMP_BANK_SIZE);
    if (place.start >= BANK_WINDOW && overlap(place, (Block){reset, reset + 1})) {
        return problem_set(problem,
                           "%s: its monitor starts at $%04X, which would be covered; choose "
                           "another ORG",
                           dump->name, reset);
    }
    return true;
}
