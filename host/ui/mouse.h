/* The mouse on the open screen. ncurses switches it off while suspended, and on closing. */
#ifndef UI_MOUSE_H
#define UI_MOUSE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MOUSE_MOST_EVENTS = 8 };

typedef enum { MOUSE_CLICK, MOUSE_WHEEL_UP, MOUSE_WHEEL_DOWN } MouseAction;

typedef struct {
    MouseAction action;
    int32_t column, row;
} MouseEvent;

/* While it listens, the terminal cannot select text. */
void mouse_listen(bool listens);
/* After HOST_MOUSE: what has happened, oldest first. Returns how many. */
size_t mouse_take(MouseEvent events[MOUSE_MOST_EVENTS]);

#endif
