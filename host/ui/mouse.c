#include "ui/mouse.h"

#include <curses.h>
#include <string.h>

/* ncurses 5, which macOS ships, has no fifth button and calls it a movement. */
#ifdef BUTTON5_PRESSED
#define WHEEL_DOWN BUTTON5_PRESSED
#else
#define WHEEL_DOWN REPORT_MOUSE_POSITION
#endif

void mouse_listen(bool listens) {
    /* All of them, as ncurses waits for the next key after an event that it drops. */
    mousemask(listens ? ALL_MOUSE_EVENTS | REPORT_MOUSE_POSITION : 0, NULL);
    mouseinterval(0);
}

size_t mouse_take(MouseEvent events[MOUSE_MOST_EVENTS]) {
    size_t count = 0;
    MEVENT event;
    for (int tries = 0; tries < MOUSE_MOST_EVENTS && getmouse(&event) == OK; tries++) {
        if ((event.bstate & (BUTTON1_PRESSED | BUTTON4_PRESSED | WHEEL_DOWN)) == 0) {
            continue;
        }
        const MouseAction action = event.bstate & BUTTON1_PRESSED   ? MOUSE_CLICK
                                   : event.bstate & BUTTON4_PRESSED ? MOUSE_WHEEL_UP
                                                                    : MOUSE_WHEEL_DOWN;
        /* ncurses gives the newest first. */
        memmove(events + 1, events, count * sizeof *events);
        events[0] = (MouseEvent){action, event.x, event.y};
        count++;
    }
    return count;
}
