#include "ui/keys.h"

#include <curses.h>
#include <stddef.h>

#define CONTROL(letter) ((letter) - '@')

static const struct {
    int from;
    int32_t to;
} KEY_MAP[] = {
    {CONTROL('R'), HOST_RESET},  {CONTROL('L'), HOST_CLEAR},  {CONTROL('P'), HOST_PAUSE},
    {CONTROL('F'), HOST_FASTER}, {CONTROL('D'), HOST_SLOWER}, {KEY_RESIZE, HOST_RESIZED},
    {KEY_BACKSPACE, '\b'},       {KEY_ENTER, '\r'},           {CONTROL('N'), HOST_NEXT_PROGRAM},
    {KEY_UP, HOST_UP},           {KEY_LEFT, HOST_LEFT},       {KEY_DOWN, HOST_DOWN},
    {KEY_RIGHT, HOST_RIGHT},     {KEY_MOUSE, HOST_MOUSE},
};

char keys_steering(int32_t key) {
    return (char)(key >= HOST_UP && key <= HOST_RIGHT ? "WASD"[key - HOST_UP] : 0);
}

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
