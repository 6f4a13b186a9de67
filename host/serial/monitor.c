#include "serial/monitor.h"

#include <stdlib.h>
#include <string.h>

#define MS INT64_C(1000000)
#define ECHO_WAIT (400 * MS)
#define QUIET (70 * MS) /* four display slots */
#define FIRST_PATIENCE (4500 * MS)
/* A damaged command can start a long dump, which cannot be stopped. */
#define LATER_PATIENCE (15000 * MS)

enum {
    ESCAPE = 0x1B,
    LINE_LIMIT = 127, /* characters, with the CR */
    FEWEST_LINE_BYTES = 4,
    MOST_LINE_BYTES = LINE_LIMIT / 2,
    MOST_FAILURES_IN_A_ROW = 30,
};

static int64_t now(const Monitor *monitor) {
    return monitor->link.now(monitor->link.context);
}

static void send(Monitor *monitor, char character) {
    monitor->failed =
        monitor->failed || !monitor->link.send(monitor->link.context, (uint8_t)character);
}

/* The next glyph or CR, or 0 after that long a silence. */
static char receive(Monitor *monitor, int64_t wait) {
    const int64_t three_bytes = 30 * (1000 * MS) / monitor->link.baud;
    const int64_t deadline = now(monitor) + wait + three_bytes;
    while (!monitor->failed && now(monitor) < deadline) {
        const int32_t byte = monitor->link.receive(monitor->link.context, deadline);
        monitor->failed = byte == LINK_BROKEN;
        if (byte >= 0) {
            monitor->heard = true;
            const char code = incoming_decode(&monitor->incoming, (uint8_t)byte);
            if (code != 0) {
                return code;
            }
        }
    }
    return 0;
}

static bool expect(Monitor *monitor, const char *text) {
    while (*text != '\0' && receive(monitor, ECHO_WAIT) == *text) {
        text++;
    }
    return *text == '\0';
}

static bool type(Monitor *monitor, const char *text) {
    for (; *text != '\0'; text++) {
        send(monitor, *text);
        if (receive(monitor, ECHO_WAIT) != *text) {
            return false;
        }
    }
    return true;
}

/* Sends ESC until the answer is a backslash, a new line and silence. */
static bool cancel_line(Monitor *monitor, int64_t patience) {
    const int64_t deadline = now(monitor) + patience;
    monitor->store_address_known = false;
    while (!monitor->failed && now(monitor) < deadline) {
        const int64_t again = now(monitor) + 2 * ECHO_WAIT;
        bool at_prompt = false;
        send(monitor, ESCAPE);
        for (char last = 0; now(monitor) < again;) {
            const char code = receive(monitor, at_prompt ? QUIET : ECHO_WAIT);
            if (code == 0 && at_prompt) {
                return !monitor->failed;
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

static void give_up(Monitor *monitor, const char *cause) {
    if (!monitor->failed) {
        problem_format(monitor->problem, "%s: %s", monitor->link.name, cause);
        monitor->failed = true;
    }
}

static void recover(Monitor *monitor) {
    monitor->retyped_lines++;
    if (++monitor->failures_in_a_row > MOST_FAILURES_IN_A_ROW) {
        give_up(monitor, "the line garbles too much; check the cable and --baud");
    } else if (!cancel_line(monitor, LATER_PATIENCE)) {
        give_up(monitor, "the monitor stopped answering; press RESET and upload again");
    }
}

bool monitor_find(Monitor *monitor) {
    monitor->line_bytes = MOST_LINE_BYTES;
    if (!cancel_line(monitor, FIRST_PATIENCE)) {
        give_up(monitor,
                monitor->heard
                    ? "no Woz Monitor prompt in what arrives; press RESET, and check --baud"
                    : "the port is silent; check the cable and press RESET, or give "
                      "--char-delay if the adapter has no echo");
    }
    return !monitor->failed;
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
static bool read_line(Monitor *monitor, char *line, size_t size) {
    size_t length = 0;
    char code = receive(monitor, ECHO_WAIT);
    for (; code != 0 && code != '\r' && length + 1 < size; code = receive(monitor, ECHO_WAIT)) {
        line[length++] = code;
    }
    line[length] = '\0';
    return code != 0;
}

size_t monitor_dump(Monitor *monitor, uint16_t first, uint16_t last, DumpRow *rows) {
    char line[4 * sizeof(HexLine)];
    snprintf(line, sizeof line, first == last ? "%X\r" : "%X.%X\r", first, last);
    monitor->store_address_known = false;
    size_t count = 0;
    bool open = type(monitor, line);
    for (size_t lines = 0; open && lines <= MONITOR_MOST_ROWS + 2; lines++) {
        DumpRow row;
        open = read_line(monitor, line, sizeof line);
        if (count < MONITOR_MOST_ROWS && parse_row(line, &row) && row.address >= first &&
            row.address + row.count - 1 <= last) {
            rows[count++] = row;
            monitor->failures_in_a_row = 0;
            if (open && row.address + row.count - 1 == last) {
                return count;
            }
        }
    }
    recover(monitor);
    return count;
}

static bool open_address(Monitor *monitor, uint16_t address) {
    if (monitor->store_address_known && monitor->store_address == address) {
        return true;
    }
    char text[sizeof "\r0280: "];
    snprintf(text, sizeof text, "%X\r", address);
    if (!type(monitor, text)) {
        return false;
    }
    snprintf(text, sizeof text, "\r%04X: ", address);
    return expect(monitor, text) && read_line(monitor, text, sizeof text) && strlen(text) == 2;
}

uint32_t monitor_store(Monitor *monitor, uint16_t address, const uint8_t *bytes, uint32_t count) {
    char line[LINE_LIMIT + 1];
    size_t length = 0;
    uint32_t taken = 0;
    for (; taken < count && taken < monitor->line_bytes && length + 4 <= LINE_LIMIT; taken++) {
        length += (size_t)snprintf(line + length, sizeof line - length, "%c%X", taken ? ' ' : ':',
                                   bytes[taken]);
    }
    snprintf(line + length, sizeof line - length, "\r");
    if (open_address(monitor, address) && type(monitor, line) && expect(monitor, "\r")) {
        monitor->store_address_known = true;
        monitor->store_address = address + taken;
        monitor->line_bytes += monitor->line_bytes < MOST_LINE_BYTES ? 2 : 0;
        monitor->failures_in_a_row = 0;
        return taken;
    }
    const uint32_t shorter = monitor->line_bytes * 2 / 3;
    monitor->line_bytes = shorter > FEWEST_LINE_BYTES ? shorter : FEWEST_LINE_BYTES;
    recover(monitor);
    return 0;
}

/* A doubtful CR is sent again rather than cancelled: the program may be running already, and
 * the monitor ignores whatever follows R. Only a CR that became ESC or a rub-out undoes it. */
static bool enter_run_command(Monitor *monitor) {
    for (int tries = 0; tries < 4; tries++) {
        send(monitor, '\r');
        const char code = receive(monitor, ECHO_WAIT);
        if (code == '\r' || code == '\\' || code == '_') {
            return code == '\r';
        }
    }
    return false;
}

bool monitor_run(Monitor *monitor, uint16_t address) {
    char line[sizeof "0280R"];
    snprintf(line, sizeof line, "%XR", address);
    while (!monitor->failed && !(type(monitor, line) && enter_run_command(monitor))) {
        recover(monitor);
    }
    return !monitor->failed;
}

bool monitor_wait(Monitor *monitor, int64_t duration) {
    const int64_t deadline = now(monitor) + duration;
    while (!monitor->failed && now(monitor) < deadline) {
        monitor->failed = monitor->link.receive(monitor->link.context, deadline) == LINK_BROKEN;
    }
    return !monitor->failed;
}

bool monitor_type_blind(Monitor *monitor, const char *text, int64_t char_delay) {
    const int64_t one_byte = 10 * (1000 * MS) / monitor->link.baud;
    for (; *text != '\0'; text++) {
        send(monitor, *text);
        monitor_wait(monitor, char_delay > one_byte ? char_delay : one_byte);
    }
    return !monitor->failed;
}
