/* A render on the open screen: two pixels to a cell, with a line of text below. */
#ifndef UI_CANVAS_H
#define UI_CANVAS_H

#include "fractal/render.h"
#include "ui/screen.h"

typedef struct {
    int32_t shades; /* that the terminal can colour; 0 for none */
    bool has_blocks;
    const char *ramp; /* for a terminal with neither */
} Canvas;

Canvas canvas_open(const Screen *screen, const char *ramp);
/* Whether the ramp is what this screen draws with. */
bool canvas_uses_ramp(const Screen *screen);
/* In pixels, at least 1 by 2. */
void canvas_size(int32_t *width, int32_t *height);
void canvas_draw(const Canvas *canvas, const Render *render, const char *caption,
                 const char *hints);

/* A pixel as one character of the ramp, or a space. */
char canvas_character(const Render *render, int32_t x, int32_t y, const char *ramp);

#endif
