#include "emulation/caption.h"

#include <stdlib.h>
#include <string.h>

/* Reads the two numbers of a line such as "X=1 Y=2". */
static bool read_pair(const char *line, const char *first, const char *second, double numbers[2]) {
    char *end = NULL;
    if (strncmp(line, first, strlen(first)) != 0) {
        return false;
    }
    numbers[0] = strtod(line + strlen(first), &end);
    if (strncmp(end, second, strlen(second)) != 0) {
        return false;
    }
    numbers[1] = strtod(end + strlen(second), &end);
    return *end == '\0';
}

static void read_line(CaptionReader *reader) {
    double numbers[2];
    View *next = &reader->next;
    const bool after_constant = reader->names_constant;
    reader->names_constant = read_pair(reader->line, "JULIA X=", " Y=", numbers);
    if (reader->names_constant) {
        next->constant = view_point(numbers[0], numbers[1]);
    } else if (read_pair(reader->line, "X=", " Y=", numbers)) {
        next->is_julia = after_constant;
        next->place.centre = view_point(numbers[0], numbers[1]);
    } else if (read_pair(reader->line, "ZOOM=2^", " ITER=", numbers)) {
        next->place.level = (int32_t)numbers[0];
        next->cap = (int32_t)numbers[1];
        next->left_behind = next->is_julia ? reader->view.left_behind : next->place;
        reader->view = *next;
    }
}

void caption_read(CaptionReader *reader, char code) {
    if (code == '\r') {
        reader->line[reader->length] = '\0';
        read_line(reader);
        reader->length = 0;
    } else if (reader->length < TELETYPE_COLUMNS) {
        reader->line[reader->length++] = code;
    }
}
