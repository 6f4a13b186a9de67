/* The frame around the teletype, and the words around that, wherever the window has room. */
#ifndef UI_SURROUND_H
#define UI_SURROUND_H

#include "ui/legend.h"

typedef struct {
    Legend legend;
    const char *const *hints; /* ends with NULL */
    char status[48];
} Surround;

typedef struct {
    int top, left;
} Corner;

/* Where the teletype's first cell goes. */
Corner surround_corner(void);
bool surround_differs(const Surround *a, const Surround *b);
void surround_draw(const Surround *surround, short frame_pair);

#endif
