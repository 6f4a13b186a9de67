#include "formats/hex.h"

#include "formats/hex_intel.h"
#include "formats/hex_monitor.h"

#include <ctype.h>
#include <string.h>

enum { INTEL_SHORTEST_RECORD = 10 /* digits */ };

/* Returns the line's content. What is not printable ASCII becomes '?', which no rule accepts. */
static char *clean_line(const TextReader *reader, char *line, bool *has_comment) {
    size_t length = 0;
    for (; length < reader->length; length++) {
        const uint32_t character = reader->line[length];
        const bool slashes =
            character == '/' && length + 1 < reader->length && reader->line[length + 1] == '/';
        if (character == ';' || character == '#' || slashes) {
            break;
        }
        line[length] = (char)(character >= ' ' && character < 0x7F ? toupper((int)character) : '?');
    }
    *has_comment = length < reader->length;
    while (length > 0 && line[length - 1] == ' ') {
        length--;
    }
    line[length] = '\0';
    return line + strspn(line, " ");
}

static bool looks_like_intel(const char *line) {
    return line[0] == ':' && strcspn(line, " ") > INTEL_SHORTEST_RECORD;
}

static bool parse_lines(HexParser *parser) {
    bool intel = false;
    char buffer[TEXT_LINE_LIMIT + 1] = "";
    while (text_next_line(&parser->reader)) {
        bool has_comment = false;
        const char *line = clean_line(&parser->reader, buffer, &has_comment);
        if (parser->reader.too_long && !has_comment) {
            return hex_problem(parser, "over %d characters long; split it", TEXT_LINE_LIMIT);
        }
        if (line[0] == '\0') {
            continue;
        }
        if (parser->ended) {
            return hex_problem(parser, "more follows the %s; remove it, or start it with ;",
                               intel ? "end record" : "run command");
        }
        intel = intel || (parser->load->first == LOAD_NO_ADDRESS && looks_like_intel(line));
        const bool parsed = intel ? hex_intel_line(parser, line) : hex_monitor_line(parser, line);
        if (!parsed) {
            return false;
        }
    }
    if (intel) {
        return parser->ended || hex_problem(parser, "no end record; the file is cut short");
    }
    return hex_monitor_finish(parser);
}

bool hex_parse(const Contents *contents, Load *load, Problem *problem) {
    HexParser parser = {.load = load, .problem = problem, .address = LOAD_NO_ADDRESS};
    load_clear(load);
    text_open(&parser.reader, contents);
    const bool parsed = parse_lines(&parser);
    if (load->first == LOAD_NO_ADDRESS && (parsed || !text_is_plausible(contents))) {
        return problem_set(problem,
                           "%s: not a hex listing; if it is a binary, give its address: %s@280",
                           contents->name, contents->name);
    }
    return parsed;
}
