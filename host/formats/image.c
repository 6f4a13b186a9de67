#include "formats/image.h"

#include <assert.h>
#include <string.h>

enum { SIGNATURE_TAPS = 0x2D };

void image_set_palette(uint8_t *image, size_t size, const Palette *palette) {
    assert(size >= IMAGE_TRAILER_SIZE);
    assert(palette->length >= PALETTE_FEWEST && palette->length <= PALETTE_MOST);
    uint8_t *trailer = image + size - IMAGE_TRAILER_SIZE;
    trailer[0] = palette->length;
    memcpy(trailer + 1, palette->glyphs, PALETTE_MOST);
}

void image_sign(uint8_t *image, size_t size) {
    assert(size >= IMAGE_TRAILER_SIZE);
    uint16_t signature = 0xFFFF;
    for (size_t i = 0; i < size - 2; i++) {
        const uint8_t feedback = signature >> 15 ? SIGNATURE_TAPS : 0;
        signature = (uint16_t)(signature << 1 ^ feedback ^ image[i]);
    }
    image[size - 2] = (uint8_t)signature;
    image[size - 1] = (uint8_t)(signature >> 8);
}
