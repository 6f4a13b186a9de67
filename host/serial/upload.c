#include "serial/upload.h"

#include <string.h>

#define ARDUINO_RESET (2500 * MILLISECOND)
/* Of the whole time: a byte takes about 2.8 characters to type and 3.8 to read. */
#define TYPING_SHARE 0.42

enum {
    BANK_SIZE = 0x1000,
    ROW = HEX_LINE_BYTES,
    PROBE_TRIES = 3,
    MOST_REPAIRS = 3,
    MOST_READS = 40
};

bool upload_check(const Load *load, Problem *problem) {
    const Reserved TAKEN[] = {MAP_MONITOR_VARIABLES, MAP_INPUT_LINE, MAP_PIA};
    for (size_t i = 0; i < sizeof TAKEN / sizeof TAKEN[0]; i++) {
        for (uint32_t address = TAKEN[i].range.start; address < TAKEN[i].range.end; address++) {
            if (load->present[address]) {
                return problem_set(problem, "the program covers %s at $%04X; load it elsewhere",
                                   TAKEN[i].holds, address);
            }
        }
    }
    return true;
}

static void report(const Upload *upload, const char *phase, double share) {
    if (upload->report != NULL) {
        upload->report(upload->context, phase, share);
    }
}

static bool store_all(Wozmon *wozmon, uint32_t address, const uint8_t *bytes, uint32_t count) {
    for (uint32_t done = 0; done < count && !wozmon->failed;) {
        done += wozmon_store(wozmon, (uint16_t)(address + done), bytes + done, count - done);
    }
    return !wozmon->failed;
}

static DumpRow read_row(Wozmon *wozmon, uint32_t first, uint32_t last) {
    DumpRow rows[WOZMON_MOST_ROWS] = {{0}};
    while (!wozmon->failed && wozmon_dump(wozmon, (uint16_t)first, (uint16_t)last, rows) == 0) {
    }
    return rows[0];
}

/* An empty bus reads the same at every address of a row. One byte may be misread. */
static bool looks_empty(DumpRow row) {
    uint32_t changes = 0;
    for (size_t i = 1; i < row.count; i++) {
        changes += row.bytes[i] != row.bytes[i - 1];
    }
    return changes <= 2;
}

static bool probe(Wozmon *wozmon, uint32_t address) {
    uint8_t found = read_row(wozmon, address, address).bytes[0];
    for (int tries = 0; tries < PROBE_TRIES; tries++) {
        const uint8_t opposite = (uint8_t)~found;
        store_all(wozmon, address, &opposite, 1);
        const uint8_t before = found;
        found = read_row(wozmon, address, address).bytes[0];
        /* A few stuck bits are for verifying to name. */
        if (!wozmon->failed && (found ^ before) >> 4 != 0 && ((found ^ before) & 0x0F) != 0) {
            return true;
        }
    }
    const DumpRow row = read_row(wozmon, address / ROW * ROW, address | (ROW - 1));
    if (wozmon->failed) {
        return false;
    }
    return problem_set(wozmon->problem,
                       looks_empty(row)
                           ? "%s: the machine has no RAM at $%04X; load a program linked elsewhere"
                           : "%s: there is a ROM at $%04X; load a program linked for RAM",
                       wozmon->link.name, address);
}

bool upload_probe(Upload *upload) {
    for (uint32_t address = 0; address < LOAD_SPACE; address++) {
        if (upload->load->present[address]) {
            if (!probe(upload->wozmon, address)) {
                return false;
            }
            address |= BANK_SIZE - 1;
        }
    }
    return true;
}

bool upload_type(Upload *upload) {
    const Load *load = upload->load;
    const uint32_t total = load_size(load);
    uint32_t typed = 0;
    for (Block block = {0}; load_next_block(load, &block);) {
        for (uint32_t at = block.start; at < block.end && !upload->wozmon->failed;) {
            report(upload, "typing", TYPING_SHARE * typed / total);
            const uint32_t stored =
                wozmon_store(upload->wozmon, (uint16_t)at, &load->bytes[at], block.end - at);
            at += stored;
            typed += stored;
        }
    }
    return !upload->wozmon->failed;
}

/* What is known of one row of the stretch being verified. */
typedef struct {
    Block range;
    bool confirmed;
    DumpRow misread; /* the same wrong row twice running is the memory's fault, not the line's */
    uint8_t repairs;
} RowCheck;

static bool judge_row(Upload *upload, RowCheck *check, const DumpRow *row) {
    const uint8_t *wanted = &upload->load->bytes[row->address];
    check->confirmed = memcmp(row->bytes, wanted, row->count) == 0;
    if (check->confirmed || check->misread.count == 0 ||
        memcmp(check->misread.bytes, row->bytes, row->count) != 0) {
        check->misread = *row;
        return true;
    }
    if (check->repairs++ < MOST_REPAIRS) {
        upload->repaired_rows++;
        check->misread.count = 0;
        return store_all(upload->wozmon, row->address, wanted, row->count);
    }
    size_t i = 0;
    while (row->bytes[i] == wanted[i]) {
        i++;
    }
    return problem_set(
        upload->wozmon->problem,
        "%s: $%04zX reads %02X after storing %02X; the RAM there is faulty or missing",
        upload->wozmon->link.name, row->address + i, row->bytes[i], wanted[i]);
}

static bool read_and_judge(Upload *upload, RowCheck *checks, size_t count) {
    DumpRow rows[WOZMON_MOST_ROWS];
    const size_t legible = wozmon_dump(upload->wozmon, (uint16_t)checks[0].range.start,
                                       (uint16_t)(checks[count - 1].range.end - 1), rows);
    for (const DumpRow *row = rows; row < rows + legible; row++) {
        RowCheck *check = &checks[row->address / ROW - checks[0].range.start / ROW];
        const bool is_whole =
            row->address == check->range.start && row->count == check->range.end - row->address;
        if (is_whole && !check->confirmed && !judge_row(upload, check, row)) {
            return false;
        }
    }
    return !upload->wozmon->failed;
}

static uint32_t row_end(uint32_t address, uint32_t limit) {
    const uint32_t end = (address | (ROW - 1)) + 1;
    return end < limit ? end : limit;
}

static bool verify_rows(Upload *upload, RowCheck *checks, size_t count) {
    for (size_t first = 0, reads = 0; first < count;) {
        size_t run = 0;
        while (first + run < count && !checks[first + run].confirmed) {
            run++;
        }
        if (run == 0) {
            first++;
            reads = 0;
        } else if (++reads > MOST_READS) {
            return problem_set(upload->wozmon->problem,
                               "%s: $%04X never reads the same twice; check the RAM and the cable",
                               upload->wozmon->link.name, checks[first].range.start);
        } else if (!read_and_judge(upload, checks + first, run)) {
            return false;
        }
    }
    return true;
}

bool upload_verify(Upload *upload) {
    enum { ROWS_AT_ONCE = 8 }; /* four seconds, so that the progress bar moves */
    const uint32_t total = load_size(upload->load);
    uint32_t verified = 0;
    for (Block block = {0}; load_next_block(upload->load, &block);) {
        for (uint32_t at = block.start; at < block.end;) {
            report(upload, "verifying", TYPING_SHARE + (1 - TYPING_SHARE) * verified / total);
            RowCheck checks[ROWS_AT_ONCE];
            size_t count = 0;
            for (; count < ROWS_AT_ONCE && at < block.end; count++) {
                checks[count] = (RowCheck){.range = {at, row_end(at, block.end)}};
                verified += checks[count].range.end - at;
                at = checks[count].range.end;
            }
            if (!verify_rows(upload, checks, count)) {
                return false;
            }
        }
    }
    return true;
}

bool upload_blind(Upload *upload, int64_t char_delay, int64_t line_delay) {
    Wozmon *wozmon = upload->wozmon;
    const Load *load = upload->load;
    const uint32_t total = load_size(load);
    uint32_t typed = 0;
    wozmon_wait(wozmon, ARDUINO_RESET);
    /* The first ESC may only end a running program. */
    for (int i = 0; i < 2; i++) {
        wozmon_type_blind(wozmon, "\x1B", line_delay);
    }
    for (Block block = {0}; load_next_block(load, &block);) {
        for (uint32_t at = block.start; at < block.end && !wozmon->failed;) {
            report(upload, "typing", (double)typed / total);
            const uint32_t count = row_end(at, block.end) - at;
            wozmon_type_blind(wozmon, export_hex_line((uint16_t)at, &load->bytes[at], count).text,
                              char_delay);
            wozmon_type_blind(wozmon, "\r", line_delay);
            at += count;
            typed += count;
        }
    }
    char command[sizeof "0280R\r"] = "";
    if (load->run != LOAD_NO_ADDRESS) {
        snprintf(command, sizeof command, "%04XR\r", (uint16_t)load->run);
    }
    return wozmon_type_blind(wozmon, command, char_delay);
}
