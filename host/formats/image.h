/* The trailer of a demo or explorer image (rom/common/trailer.s): its ramp, and the
 * signature that its self-check expects. */
#ifndef FORMATS_IMAGE_H
#define FORMATS_IMAGE_H

#include "formats/palette.h"

enum { IMAGE_TRAILER_SIZE = 1 + PALETTE_MOST + 2, IMAGE_SIZE_LIMIT = 4096 };

void image_set_palette(uint8_t *image, size_t size, const Palette *palette);
/* Call it after any change to the image. */
void image_sign(uint8_t *image, size_t size);

#endif
