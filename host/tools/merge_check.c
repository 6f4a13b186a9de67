#include "tools/merge_check.h"

#include "formats/image.h"
#include "tools/trial.h"

#include <string.h>

enum { CARD_BLOCK = 0x1000, PHRASE = 128 };

static Chip chip_of(const Merge *merge) {
    return (Chip){merge->dump->bytes, merge->dump->size, merge->bank};
}

static bool is_unchanged(const Merge *merge, const Conduct *before, const Conduct *after) {
    for (size_t i = 0; i < merge->image->size; i++) {
        const size_t at = merge->offset + i;
        if (before->executed[at] && merge->dump->bytes[at] != merge->image->bytes[i]) {
            return false;
        }
    }
    return before->crashed == after->crashed && strcmp(before->text, after->text) == 0 &&
           memcmp(before->executed, after->executed, sizeof before->executed) == 0;
}

/* What the merge breaks, or NULL. */
static const char *harm(const Merge *merge, const Trial *before) {
    uint8_t bytes[DUMP_LARGEST];
    memcpy(bytes, merge->dump->bytes, merge->dump->size);
    memcpy(bytes + merge->offset, merge->image->bytes, merge->image->size);
    const Chip merged = {bytes, merge->dump->size, merge->bank};
    Trial after;
    trial_run(merged, &after);
    if (before->starts && !is_unchanged(merge, &before->at_reset, &after.at_reset)) {
        return "RESET would no longer start it as it did";
    }
    if (before->has_monitor && !is_unchanged(merge, &before->in_monitor, &after.in_monitor)) {
        return "its monitor would no longer work";
    }
    if (!trial_reaches(merged, (uint16_t)merge->place.start)) {
        return "the program could not be reached";
    }
    return NULL;
}

static bool is_blank(const uint8_t *bytes, size_t size) {
    return (bytes[0] == 0xFF || bytes[0] == 0) && memcmp(bytes, bytes + 1, size - 1) == 0;
}

/* Moves the merge to a place that passes: a blank one, or else the start of a 4K block. Searches
 * from $8000, as RAM is likelier below. */
static bool find_place(Merge *merge, const Trial *before, bool blank) {
    const uint32_t size = (uint32_t)merge->image->size;
    /* Only the voyager outgrows a block. */
    const uint32_t lowest = size > CARD_BLOCK ? IMAGE_VOYAGER_DATA_END : IMAGE_DATA_END;
    for (uint32_t step = 0; step < MAP_SIZE; step += blank ? MAP_PAGE : CARD_BLOCK) {
        const uint32_t start = (DUMP_LARGEST + step) % MAP_SIZE;
        Problem ignored;
        merge->place = (Block){start, start + size};
        if (start < lowest || !placement_check("", merge->place, &ignored)) {
            continue;
        }
        if (!placement_in_dump(merge->dump, merge->bank, merge->place, &merge->offset, &ignored)) {
            continue;
        }
        if (blank && !is_blank(merge->dump->bytes + merge->offset, size)) {
            continue;
        }
        if (harm(merge, before) == NULL) {
            return true;
        }
    }
    return false;
}

/* Rewires a 32K chip in the first way that starts: as a bank, or else flat. */
static bool find_wiring(Merge *merge, Trial *trial) {
    for (int32_t i = 0; merge->dump->size == DUMP_LARGEST && i <= DUMP_BANKS; i++) {
        merge->bank = i < DUMP_BANKS ? i : DUMP_NO_BANK;
        trial_run(chip_of(merge), trial);
        if (trial->starts) {
            return true;
        }
    }
    return false;
}

static bool refuse(const char *cause, Merge other, const Trial *before, Problem *problem) {
    char bank[PHRASE] = "";
    if (other.bank != DUMP_NO_BANK) {
        snprintf(bank, sizeof bank, "BANK=%d ", other.bank);
    }
    const bool is_free = find_place(&other, before, true);
    const bool is_found = is_free ? true : find_place(&other, before, false);
    if (!is_found) {
        return problem_set(problem,
                           "%s: %s, and no %splace passes; use a spare chip, or add FORCE=1",
                           other.dump->name, cause, bank);
    }
    const bool is_flat = other.bank == DUMP_NO_BANK && other.dump->size == DUMP_LARGEST;
    return problem_set(problem, "%s: %s; use %sORG=%04x%s ($%04X-$%04X %s), or add FORCE=1",
                       other.dump->name, cause, bank, other.place.start,
                       is_flat ? " with no BANK" : "", other.place.start, other.place.end - 1,
                       is_free ? "is free" : "is in use, but not by RESET or the monitor");
}

static bool refuse_dead_bank(const Merge *merge, Merge other, const Trial *before,
                             Problem *problem) {
    const int32_t bank = merge->bank == DUMP_NO_BANK ? DUMP_BANKS - 1 : merge->bank;
    const uint8_t *bytes = merge->dump->bytes + (size_t)bank * DUMP_BANK_SIZE;
    char cause[PHRASE];
    snprintf(cause, sizeof cause, "bank %d %s, so the machine would not start", bank,
             is_blank(bytes, DUMP_BANK_SIZE) ? "is blank" : "has no working RESET");
    return refuse(cause, other, before, problem);
}

bool merge_check(const Merge *merge, const char **finding, Problem *problem) {
    Trial before;
    trial_run(chip_of(merge), &before);
    if (!before.starts) {
        Merge other = *merge;
        Trial rewired;
        if (find_wiring(&other, &rewired)) {
            return refuse_dead_bank(merge, other, &rewired, problem);
        }
    }
    const char *broken = harm(merge, &before);
    if (broken != NULL) {
        char cause[PHRASE];
        snprintf(cause, sizeof cause, "with chip offsets $%04zX-$%04zX replaced, %s", merge->offset,
                 merge->offset + merge->image->size - 1, broken);
        return refuse(cause, *merge, &before, problem);
    }
    if (!before.starts) {
        *finding = "Not tried: this dump does not start the emulator, so the board needs a monitor "
                   "of its own.";
    } else if (before.has_monitor) {
        *finding = "In emulation it starts as before, and its monitor reaches the program.";
    } else {
        *finding = "In emulation it starts as before, but no monitor answered: you need your own "
                   "way to run the program.";
    }
    return true;
}
