/* Monitor hex that has lost its line ends, as one emulator's collection publishes it:
 * "0300:A9 CF:20 EF FF0400:600300R". */
#ifndef FORMATS_HEX_GLUED_H
#define FORMATS_HEX_GLUED_H

#include "base/file.h"

/* Copies the text with those line ends restored. `out` must have room for twice its size.
 * Returns the copy's size. */
size_t hex_unglue(const Contents *text, uint8_t *out);

#endif
