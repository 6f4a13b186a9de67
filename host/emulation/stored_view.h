/* A view as the explorer keeps it in memory (rom/explorer/explorer.inc). */
#ifndef EMULATION_STORED_VIEW_H
#define EMULATION_STORED_VIEW_H

#include "fractal/view.h"

void stored_view_write(uint8_t *bytes, const View *view);
/* Its `left_behind` is stored apart, as a place. */
View stored_view_read(const uint8_t *bytes);
Place stored_place_read(const uint8_t *bytes);

#endif
