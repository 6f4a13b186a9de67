#include "serial/wozmon.h"

#include <stdlib.h>
#include <string.h>

#define ECHO_WAIT (400 * MILLISECOND)
#define QUIET (70 * MILLISECOND) /* four display slots */
#define FIRST_PATIENCE (4500 * MILLISECOND)
/* A damaged command can start a long dump, which cannot be stopped. */
#define LATER_PATIENCE (15000 * MILLISECOND)

enum {
    ESCAPE = 0x1B,
    LINE_LIMIT = 127, /* characters, with the CR */
    FEWEST_LINE_BYTES = 4,
    MOST_LINE_BYTES = LINE_LIMIT / 2,
    MOST_FAILURES_IN_A_ROW = 30,
};

static int64_t now(const Wozmon *wozmon) {
    return wozmon->link.now(wozmon->link.context);
}

static void send(Wozmon *wozmon, char character) {
    wozmon->failed = wozmon->failed || !wozmon->link.send(wozmon->link.context, (uint8_t)character);
}

/* The next glyph or CR, or 0 after that long a silence. */
static char receive(Wozmon *wozmon, int64_t wait) {
    const int64_t three_bytes = 3 * byte_time(wozmon->link.baud);
    const int64_t deadline = now(wozmon) + wait + three_bytes;
    while (!wozmon->failed && now(wozmon) < deadline) {
        const int32_t byte = wozmon->link.receive(wozmon->link.context, deadline);
        wozmon->failed = byte == LINK_BROKEN;
        if (byte >= 0) {
            wozmon->heard = true;
            const char code = incoming_decode(&wozmon->incoming, (uint8_t)byte);
            if (code != 0) {
                return code;
            }
        }
    }
    return 0;
}

static bool expect(Wozmon *wozmon, const char *text) {
    while (*text != '\0' && receive(wozmon, ECHO_WAIT) == *text) {
        text++;
    }
    return *text == '\0';
}

static bool type(Wozmon *wozmon, const char *text) {
    for (; *text != '\0'; text++) {
        send(wozmon, *text);
        if (receive(wozmon, ECHO_WAIT) != *text) {
            return false;
        }
    }
    return true;
}

/* Sends ESC until the answer is a backslash, a new line and silence. */
static bool cancel_line(Wozmon *wozmon, int64_t patience) {
    const int64_t deadline = now(wozmon) + patience;
    wozmon->store_address_known = false;
    while (!wozmon->failed && now(wozmon) < deadline) {
        const int64_t again = now(wozmon) + 2 * ECHO_WAIT;
        bool at_prompt = false;
        send(wozmon, ESCAPE);
        for (char last = 0; now(wozmon) < again;) {
            const char code = receive(wozmon, at_prompt ? QUIET : ECHO_WAIT);
            if (code == 0 && at_prompt) {
                return !wozmon->failed;
            }
            if (code == 0) {
                break;
            }
            at_prompt = code == '\r' && last == '\\';
            last = code;
        }
    }
    return false;
}

static void give_up(Wozmon *wozmon, const char *cause) {
    if (!wozmon->failed) {
        problem_format(wozmon->problem, "%s: %s", wozmon->link.name, cause);
        wozmon->failed = true;
    }
}

static void recover(Wozmon *wozmon) {
    wozmon->retyped_lines++;
    if (++wozmon->failures_in_a_row > MOST_FAILURES_IN_A_ROW) {
        give_up(wozmon, "the line garbles too much; check the cable and --baud");
    } else if (!cancel_line(wozmon, LATER_PATIENCE)) {
        give_up(wozmon, "the monitor stopped answering; press RESET and upload again");
    }
}

bool wozmon_find(Wozmon *wozmon) {
    wozmon->line_bytes = MOST_LINE_BYTES;
    if (!cancel_line(wozmon, FIRST_PATIENCE)) {
        give_up(wozmon, wozmon->heard
                            ? "no Woz Monitor prompt in what arrives; press RESET, and check --baud"
                            : "the port is silent; check the cable and press RESET, or give "
                              "--char-delay if the adapter has no echo");
    }
    return !wozmon->failed;
}

static bool parse_row(const char *line, DumpRow *row) {
    const size_t length = strlen(line);
    if (length < strlen("0280: A9") || length >= sizeof(HexLine)) {
        return false;
    }
    *row = (DumpRow){.address = (uint16_t)strtoul(line, NULL, 16)};
    for (size_t at = strlen("0280:"); at < length; at += strlen(" A9")) {
        row->bytes[row->count++] = (uint8_t)strtoul(line + at, NULL, 16);
    }
    return strcmp(export_hex_line(row->address, row->bytes, row->count).text, line) == 0;
}

/* Returns false if the machine fell silent first. */
static bool read_line(Wozmon *wozmon, char *line, size_t size) {
    size_t length = 0;
    char code = receive(wozmon, ECHO_WAIT);
    for (; code != 0 && code != '\r' && length + 1 < size; code = receive(wozmon, ECHO_WAIT)) {
        line[length++] = code;
    }
    line[length] = '\0';
    return code != 0;
}

size_t wozmon_dump(Wozmon *wozmon, uint16_t first, uint16_t last, DumpRow *rows) {
    char line[4 * sizeof(HexLine)];
    snprintf(line, sizeof line, first == last ? "%X\r" : "%X.%X\r", first, last);
    wozmon->store_address_known = false;
    size_t count = 0;
    bool open = type(wozmon, line);
    for (size_t lines = 0; open && lines <= WOZMON_MOST_ROWS + 2; lines++) {
        DumpRow row;
        open = read_line(wozmon, line, sizeof line);
        if (count < WOZMON_MOST_ROWS && parse_row(line, &row) && row.address >= first &&
            row.address + row.count - 1 <= last) {
            rows[count++] = row;
            wozmon->failures_in_a_row = 0;
            if (open && row.address + row.count - 1 == last) {
                return count;
            }
        }
    }
    recover(wozmon);
    return count;
}

static bool open_address(Wozmon *wozmon, uint16_t address) {
    if (wozmon->store_address_known && wozmon->store_address == address) {
        return true;
    }
    char text[sizeof "\r0280: "];
    snprintf(text, sizeof text, "%X\r", address);
    if (!type(wozmon, text)) {
        return false;
    }
    snprintf(text, sizeof text, "\r%04X: ", address);
    return expect(wozmon, text) && read_line(wozmon, text, sizeof text) && strlen(text) == 2;
}

uint32_t wozmon_store(Wozmon *wozmon, uint16_t address, const uint8_t *bytes, uint32_t count) {
    char line[LINE_LIMIT + 1];
    size_t length = 0;
    uint32_t taken = 0;
    for (; taken < count && taken < wozmon->line_bytes && length + 4 <= LINE_LIMIT; taken++) {
        length += (size_t)snprintf(line + length, sizeof line - length, "%c%X", taken ? ' ' : ':',
                                   bytes[taken]);
    }
    snprintf(line + length, sizeof line - length, "\r");
    if (open_address(wozmon, address) && type(wozmon, line) && expect(wozmon, "\r")) {
        wozmon->store_address_known = true;
        wozmon->store_address = address + taken;
        wozmon->line_bytes += wozmon->line_bytes < MOST_LINE_BYTES ? 2 : 0;
        wozmon->failures_in_a_row = 0;
        return taken;
    }
    const uint32_t shorter = wozmon->line_bytes * 2 / 3;
    wozmon->line_bytes = shorter > FEWEST_LINE_BYTES ? shorter : FEWEST_LINE_BYTES;
    recover(wozmon);
    return 0;
}

/* A doubtful CR is sent again rather than cancelled: the program may be running already, and
 * the monitor ignores whatever follows R. Only a CR that became ESC or a rub-out undoes it. */
static bool enter_run_command(Wozmon *wozmon) {
    for (int tries = 0; tries < 4; tries++) {
        send(wozmon, '\r');
        const char code = receive(wozmon, ECHO_WAIT);
        if (code == '\r' || code == '\\' || code == '_') {
            return code == '\r';
        }
    }
    return false;
}

bool wozmon_run(Wozmon *wozmon, uint16_t address) {
    char line[sizeof "0280R"];
    snprintf(line, sizeof line, "%XR", address);
    while (!wozmon->failed && !(type(wozmon, line) && enter_run_command(wozmon))) {
        recover(wozmon);
    }
    return !wozmon->failed;
}

bool wozmon_wait(Wozmon *wozmon, int64_t duration) {
    const int64_t deadline = now(wozmon) + duration;
    while (!wozmon->failed && now(wozmon) < deadline) {
        wozmon->failed = wozmon->link.receive(wozmon->link.context, deadline) == LINK_BROKEN;
    }
    return !wozmon->failed;
}

bool wozmon_type_blind(Wozmon *wozmon, const char *text, int64_t char_delay) {
    const int64_t one_byte = byte_time(wozmon->link.baud);
    for (; *text != '\0'; text++) {
        send(wozmon, *text);
        wozmon_wait(wozmon, char_delay > one_byte ? char_delay : one_byte);
    }
    return !wozmon->failed;
}
