#include "formats/export.h"

HexLine export_hex_line(uint16_t address, const uint8_t *bytes, size_t count) {
    HexLine line;
    size_t length = (size_t)snprintf(line.text, sizeof line.text, "%04X:", address);
    for (size_t i = 0; i < count && i < HEX_LINE_BYTES; i++) {
        length +=
            (size_t)snprintf(line.text + length, sizeof line.text - length, " %02X", bytes[i]);
    }
    return line;
}
