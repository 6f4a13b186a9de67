#include "tools/placement.h"

#include "formats/image.h"

#include <string.h>

bool placement_check(const char *program, Block place, Problem *problem) {
    if (place.end > MAP_SIZE) {
        return problem_set(problem, "%s at $%04X runs past the end of memory; choose a lower ORG",
                           program, place.start);
    }
    const struct {
        Reserved part;
        const char *program; /* or NULL for all */
    } taken[] = {
        {MAP_ZERO_PAGE, NULL},
        {MAP_STACK, NULL},
        {MAP_INPUT_LINE, NULL},
        {{{0x0800, IMAGE_DATA_END}, "its data"}, "demo"},
        {{{MAP_FREE_START, IMAGE_DATA_END}, "its data"}, "explorer"},
        {{{MAP_FREE_START, IMAGE_VOYAGER_DATA_END}, "its data"}, "voyager"},
        {MAP_PIA, NULL},
        {MAP_MONITOR, NULL},
    };
    for (size_t i = 0; i < sizeof taken / sizeof taken[0]; i++) {
        const Reserved part = taken[i].part;
        const bool applies = taken[i].program == NULL || strcmp(taken[i].program, program) == 0;
        if (applies && block_overlaps(place, part.range)) {
            return problem_set(problem,
                               "%s at $%04X-$%04X overlaps %s at $%04X-$%04X; choose another ORG",
                               program, place.start, place.end - 1, part.holds, part.range.start,
                               part.range.end - 1);
        }
    }
    return place.start % MAP_PAGE == 0 || place.start == MAP_FREE_START ||
           problem_set(problem, "$%04X is not page-aligned; choose an ORG that ends in 00",
                       place.start);
}

static uint32_t reset_vector(const Contents *dump, uint32_t bank_end) {
    return (uint32_t)(dump->bytes[bank_end - 4] | dump->bytes[bank_end - 3] << 8);
}

/* The chip's top page may always be mapped at $FF00. Another bank's is a monitor if it looks it. */
static bool covers_monitor(const Contents *dump, Block offsets) {
    for (uint32_t end = DUMP_BANK_SIZE; end <= dump->size; end += DUMP_BANK_SIZE) {
        const bool is_monitor = end == dump->size || reset_vector(dump, end) == MAP_MONITOR_START;
        if (is_monitor && block_overlaps(offsets, (Block){end - MAP_PAGE, end})) {
            return true;
        }
    }
    return false;
}

bool placement_in_dump(const Contents *dump, int32_t bank, Block place, size_t *offset,
                       Problem *problem) {
    const bool is_one_bank = dump->size == DUMP_BANK_SIZE;
    if (!is_one_bank && dump->size != DUMP_LARGEST) {
        return problem_set(problem, "%s: has %zu bytes; give a binary dump of 8192 or 32768",
                           dump->name, dump->size);
    }
    if (is_one_bank && bank > 0) {
        return problem_set(problem, "%s: an 8K ROM has one bank; drop BANK=", dump->name);
    }
    if ((is_one_bank || bank != DUMP_NO_BANK) && place.start < MAP_HIGH_START) {
        return problem_set(problem,
                           "%s: $%04X is outside this ROM's $E000-$FFFF; choose another ORG",
                           dump->name, place.start);
    }
    const uint32_t start = bank == DUMP_NO_BANK
                               ? place.start % (uint32_t)dump->size
                               : (uint32_t)bank * DUMP_BANK_SIZE + place.start - MAP_HIGH_START;
    *offset = start;
    if (covers_monitor(dump, (Block){start, start + place.end - place.start})) {
        return problem_set(problem,
                           "%s: $%04X-$%04X would cover the monitor and the vectors; choose "
                           "another ORG",
                           dump->name, place.start, place.end - 1);
    }
    return true;
}
