#include "teletype/teletype.h"

#include <assert.h>
#include <string.h>

enum { DELETE = 0x7F };

void teletype_init(Teletype *screen) {
    memset(screen->cells, ' ', sizeof screen->cells);
    screen->row = 0;
    screen->column = 0;
}

/* The glyph that the display shows for a code, or 0 for a control code. */
static char glyph_of(uint8_t code) {
    code &= 0x7F;
    return (char)(code < 0x20 ? 0 : code < 0x60 ? code : code - 0x20);
}

uint8_t teletype_key(uint8_t typed) {
    if (typed == '\b' || typed == DELETE) {
        return '_'; /* the monitor's rub-out */
    }
    if (typed == '\n') {
        return '\r';
    }
    if (typed >= 'a' && typed <= 'z') {
        return (uint8_t)(typed - 'a' + 'A');
    }
    return typed < DELETE ? typed : 0;
}

static void new_line(Teletype *screen) {
    screen->column = 0;
    if (screen->row + 1 < TELETYPE_ROWS) {
        screen->row++;
        return;
    }
    memmove(screen->cells, screen->cells + 1, sizeof screen->cells - TELETYPE_COLUMNS);
    memset(screen->cells[screen->row], ' ', TELETYPE_COLUMNS);
}

Printed teletype_put(Teletype *screen, uint8_t code) {
    assert(screen->row < TELETYPE_ROWS && screen->column < TELETYPE_COLUMNS);
    if ((code & 0x7F) == '\r') {
        new_line(screen);
        return (Printed){"\n"};
    }
    Printed printed = {{glyph_of(code)}};
    if (printed.text[0] != 0) {
        screen->cells[screen->row][screen->column++] = printed.text[0];
        if (screen->column == TELETYPE_COLUMNS) {
            new_line(screen);
            printed.text[1] = '\n';
        }
    }
    return printed;
}
