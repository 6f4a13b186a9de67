/* Follows the explorer's captions, to learn which view is on the screen. */
#ifndef EMULATION_CAPTION_H
#define EMULATION_CAPTION_H

#include "fractal/view.h"
#include "teletype/teletype.h"

typedef struct {
    char line[TELETYPE_COLUMNS + 1];
    uint8_t length;
    View next; /* of a caption that is still arriving */
    bool names_constant;
    View view; /* of the last whole caption; the caller sets the first */
} CaptionReader;

void caption_read(CaptionReader *reader, char code);

#endif
