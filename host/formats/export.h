/* Bytes as a line of monitor hex. */
#ifndef FORMATS_EXPORT_H
#define FORMATS_EXPORT_H

#include "base/file.h"

enum { HEX_LINE_BYTES = 8 };

typedef struct {
    char text[sizeof "0280:" + HEX_LINE_BYTES * (sizeof " A9" - 1)];
} HexLine;

/* "0280: A9 00", which is both what the monitor takes and what it prints. */
HexLine export_hex_line(uint16_t address, const uint8_t *bytes, size_t count);

#endif
