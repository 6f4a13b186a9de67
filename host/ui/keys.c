#include "ui/keys.h"

#include <curses.h>
#include <stddef.h>

#define CONTROL(letter) ((letter) - '@')

static const struct {
    int from;
    int32_t to;
} KEY_MAP[] = {
    {CONTROL('R'), HOST_RESET},  {CONTROL('L'), HOST_CLEAR},  {CONTROL('P'), HOST_PAUSE},
    {CONTROL('F'), HOST_FASTER}, {CONTROL('D'), HOST_SLOWER}, {KEY_BACKSPACE, '\b'},
    {KEY_ENTER, '\r'},
};

int32_t keys_next(void) {
    for (int key = getch(); key != ERR; key = getch()) {
        for (size_t i = 0; i < sizeof KEY_MAP / sizeof KEY_MAP[0]; i++) {
            if (KEY_MAP[i].from == key) {
                return KEY_MAP[i].to;
            }
        }
        if (key <= UINT8_MAX) {
            return key;
        }
    }
    return HOST_NO_KEY;
}
