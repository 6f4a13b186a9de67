#include "tools/export_image.h"

#include "formats/export.h"

void export_hex(const Contents *image, uint16_t origin, FILE *out) {
    for (size_t i = 0; i < image->size; i += HEX_LINE_BYTES) {
        fprintf(out, "%s\n",
                export_hex_line((uint16_t)(origin + i), image->bytes + i, image->size - i).text);
    }
    fprintf(out, "%04XR\n", origin);
}

void export_snapshot(const Contents *image, uint16_t origin, FILE *out) {
    fprintf(out, "LOAD:%c%cDATA:", origin >> 8, origin & 0xFF);
    fwrite(image->bytes, 1, image->size, out);
}
