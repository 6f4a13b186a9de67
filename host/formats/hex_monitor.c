#include "formats/hex_monitor.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

static bool parse_address(const char *text, size_t length, uint16_t *address) {
    char word[sizeof "0X0280"];
    while (length > 0 && text[length - 1] == ' ') {
        length--;
    }
    if (length >= sizeof word) {
        return false;
    }
    memcpy(word, text, length);
    word[length] = '\0';
    return address_parse(word, address);
}

/* Tells a damaged first line from a title, so that it is not skipped. */
static bool is_mostly_bytes(const char *line) {
    size_t words = 0;
    size_t bytes = 0;
    const bool has_colon = strchr(line, ':') != NULL;
    while (*line != '\0') {
        const size_t length = strcspn(line, " :,");
        words++;
        bytes += length == 2 && strspn(line, HEX_DIGITS) == 2;
        line += length;
        line += strspn(line, " :,");
    }
    return 2 * bytes > words || (has_colon && bytes > 0 && 2 * bytes == words);
}

static bool store_bytes(HexParser *parser, const char *text) {
    for (text += strspn(text, " "); *text != '\0'; text += strspn(text, " ")) {
        const size_t length = strcspn(text, " ");
        if (length > 2 || strspn(text, HEX_DIGITS) != length) {
            return hex_problem(parser, "\"%.*s\" is not a hex byte; correct it",
                               length < 20 ? (int)length : 20, text);
        }
        if (parser->address == LOAD_NO_ADDRESS) {
            return hex_problem(parser, "data before any address; start with one, as in 280:");
        }
        if (!hex_store(parser, (uint8_t)strtoul(text, NULL, 16))) {
            return false;
        }
        parser->unused_line = 0;
        text += length;
    }
    return true;
}

/* An address that stores nothing is a wrapped byte or a cut line. Above the data it is a title. */
bool hex_monitor_finish(HexParser *parser) {
    if (parser->unused_line == 0 || parser->load->first == LOAD_NO_ADDRESS) {
        return true;
    }
    parser->reader.line_number = parser->unused_line;
    return hex_problem(parser, "an address with no data; if these are bytes, put : before them");
}

static bool open_address(HexParser *parser, uint16_t address) {
    if (address != parser->address && !hex_monitor_finish(parser)) {
        return false;
    }
    parser->address = address;
    parser->unused_line = parser->reader.line_number;
    return true;
}

static bool run_at(HexParser *parser, int32_t address) {
    if (address == parser->address) {
        parser->unused_line = 0;
    }
    parser->load->run = address;
    parser->ended = true;
    return true;
}

bool hex_monitor_line(HexParser *parser, const char *line) {
    assert(line[0] != '\0');
    const size_t length = strlen(line);
    const size_t head = strcspn(line, ":");
    const bool has_data = parser->load->first != LOAD_NO_ADDRESS;
    uint16_t address = 0;
    if (head == 0) {
        return store_bytes(parser, line + 1);
    }
    if (parse_address(line, head, &address)) {
        if (!open_address(parser, address)) {
            return false;
        }
        return store_bytes(parser, head < length ? line + head + 1 : "");
    }
    if (has_data && line[length - 1] == 'R' && parse_address(line, length - 1, &address)) {
        return run_at(parser, address);
    }
    if (has_data && strcmp(line, "R") == 0 && parser->unused_line != 0) {
        return run_at(parser, parser->address);
    }
    if (!has_data && !is_mostly_bytes(line)) {
        return true; /* a title */
    }
    if (head < length) {
        return hex_problem(parser, "\"%.*s\" is not a hex address; correct it",
                           head < 20 ? (int)head : 20, line);
    }
    return hex_problem(parser, "expected \"280: A9 00\" or \"280R\"; start a comment with ;");
}
