/* One shot of the screen, as a PNG. */
#ifndef FORMATS_STILL_H
#define FORMATS_STILL_H

#include "teletype/raster.h"

#include <stdio.h>

/* False if memory ran out or a write failed. */
bool still_write(const Shot *shot, Tint tint, FILE *out);

#endif
