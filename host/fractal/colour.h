/* The plot's colours: black for the set, and a ring of shades for the counts outside it. */
#ifndef FRACTAL_COLOUR_H
#define FRACTAL_COLOUR_H

#include "fractal/render.h"

/* From one smooth shade to the next, no part of a colour changes by more than 1. */
enum { SHADE_BLACK = 0, SHADES = 255, SMOOTH_SHADES = 1536 };

typedef struct {
    uint8_t red, green, blue;
} Colour;

/* SHADE_BLACK, or 1 to `shades`. It goes by the logarithm of the count above the view's
 * lowest, so that deep views have as much contrast as home. */
uint8_t colour_shade(const Render *render, uint16_t count, int32_t shades);
/* The same for a pixel, by its smooth count if the render has them. */
int32_t colour_smooth_shade(const Render *render, Escape escape, int32_t shades);
bool colour_is_smooth(const Render *render);
Colour colour_of(int32_t shade, int32_t shades);

#endif
