/* A program in the forms that carry it into an Apple I's RAM. */
#ifndef FORMATS_EXPORT_H
#define FORMATS_EXPORT_H

#include "base/file.h"

enum { HEX_LINE_BYTES = 8 };

typedef struct {
    char text[sizeof "0280:" + HEX_LINE_BYTES * (sizeof " A9" - 1)];
} HexLine;

/* "0280: A9 00", which is both what the monitor takes and what it prints. */
HexLine export_hex_line(uint16_t address, const uint8_t *bytes, size_t count);

/* Monitor hex, with an address on every line and the run command at the end. */
void export_hex(const Contents *image, uint16_t origin, FILE *out);
/* A WAV file for the cassette card. A tape holds no address. */
void export_tape(const Contents *image, uint16_t origin, FILE *out);
/* For MAME's -snapshot. */
void export_snapshot(const Contents *image, uint16_t origin, FILE *out);

#endif
