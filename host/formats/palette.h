/* A ramp of glyphs, darkest first, from a palette file (docs/palettes.md). */
#ifndef FORMATS_PALETTE_H
#define FORMATS_PALETTE_H

#include "base/file.h"

enum { PALETTE_FEWEST = 2, PALETTE_MOST = 40 };

typedef struct {
    char glyphs[PALETTE_MOST + 1];
    uint8_t length;
} Palette;

bool palette_parse(const Contents *contents, Palette *palette, Problem *problem);
bool palette_read(const char *path, Palette *palette, Problem *problem);

#endif
