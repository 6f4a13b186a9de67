/* The display's 64 glyphs, space to underscore, in 5x7 dots. They were drawn for this project. */
#ifndef TELETYPE_FONT_H
#define TELETYPE_FONT_H

#include <stdbool.h>
#include <stdint.h>

enum { FONT_WIDTH = 5, FONT_HEIGHT = 7, FONT_FIRST = ' ', FONT_GLYPHS = 64 };

/* x and y count from the top left. */
bool font_dot(char glyph, int32_t x, int32_t y);

#endif
