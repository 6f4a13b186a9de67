#include "teletype/teletype.h"

#include <assert.h>
#include <string.h>

enum { DELETE = 0x7F, MOST_WRAPS_OF_TEXT = 1 };

void teletype_init(Teletype *screen) {
    *screen = (Teletype){0};
    memset(screen->cells, ' ', sizeof screen->cells);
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
    memmove(screen->is_text, screen->is_text + 1, sizeof screen->is_text - sizeof(bool));
    screen->is_text[screen->row] = false;
}

static void end_line(Teletype *screen) {
    for (int i = 0; screen->wraps <= MOST_WRAPS_OF_TEXT && i <= screen->wraps; i++) {
        screen->is_text[screen->row - i] = true;
    }
    screen->wraps = 0;
    new_line(screen);
}

Printed teletype_put(Teletype *screen, uint8_t code) {
    assert(screen->row < TELETYPE_ROWS && screen->column < TELETYPE_COLUMNS);
    if ((code & 0x7F) == '\r') {
        end_line(screen);
        return (Printed){"\n"};
    }
    Printed printed = {{glyph_of(code)}};
    if (printed.text[0] != 0) {
        screen->cells[screen->row][screen->column++] = printed.text[0];
        if (screen->column == TELETYPE_COLUMNS) {
            new_line(screen);
            if (screen->wraps <= MOST_WRAPS_OF_TEXT) {
                screen->wraps++;
            }
            printed.text[1] = '\n';
        }
    }
    return printed;
}
