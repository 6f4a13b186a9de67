/* A whole image in the forms that carry it into an Apple I's RAM. */
#ifndef TOOLS_EXPORT_IMAGE_H
#define TOOLS_EXPORT_IMAGE_H

#include "base/file.h"

/* Monitor hex, with an address on every line and the run command at the end. */
void export_hex(const Contents *image, uint16_t origin, FILE *out);
/* A WAV file for the cassette card. A tape holds no address. */
void export_tape(const Contents *image, uint16_t origin, FILE *out);
/* For MAME's -snapshot. */
void export_snapshot(const Contents *image, uint16_t origin, FILE *out);

#endif
